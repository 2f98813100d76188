import type { Flag } from '../../diagram/flag-glyphs';
import { FLAGS } from '../../language/terms';
import { text } from '../../language/text';
import type { Text } from '../../protocol';

export type Label = readonly [label: Text, tone: Flag['tone'], meaning: Text];

export const STATION_LABELS: readonly Label[] = [
  [text('J'), 'remote', text('Worked by the DCO', 'In telecomando')],
  [text('SP'), 'local', text('Worked by its DM', 'Retto dal DM')],
  [text('TP/NC'), 'plain', text('Not connected to the centre', 'Non collegato al centro')],
  [text('EDCO'), 'barred', text('DCO shut out', 'DCO escluso')],
  [FLAGS.regimeChange('J', 'TP/J'), 'request', text('Regime changing', 'Cambio di regime in corso')],
  [FLAGS.regimeConsent('SPT'), 'granted', text('Regime consented', 'Regime consentito')],
  [FLAGS.alarms(2), 'alarm', text('Alarms to acknowledge', 'Allarmi da riconoscere')],
  [FLAGS.alarms(2), 'alarm-seen', text('Alarms, all acknowledged', 'Allarmi, tutti riconosciuti')],
  [FLAGS.linkDown, 'unknown', text('The field is silent', 'Impianto non collegato')],
  [FLAGS.handOperation, 'barred', text('Hand operation granted', 'Manovra a mano autorizzata')],
  [FLAGS.lockingKeyOut, 'barred', text('Key TI out', 'Chiave TI estratta')],
  [FLAGS.lettersOff, 'local', text('Letters put out', 'Lettere spente')],
  [FLAGS.manual, 'local', text('Auto routing off', 'Automatismi esclusi')],
  [FLAGS.maintenance(1), 'local', text('Maintenance requests', 'Richieste di intervento')],
  [FLAGS.paused, 'plain', text('Auto routing paused', 'Automatismi in pausa')],
  [text('+2'), 'plain', text('More: click to read them', 'Altre: clicca per leggerle')],
];

export const LINE_POINT_LABELS: readonly Label[] = [
  [FLAGS.inhibited, 'barred', text('Signals inhibited', 'Segnali inibiti')],
  [FLAGS.consentRequested, 'request', text('Consent requested', 'Consenso richiesto')],
  [FLAGS.consentGranted, 'granted', text('Consent granted', 'Consenso concesso')],
  [FLAGS.inversionReceived, 'request', text('Inversion to consent', 'Inversione da consentire')],
  [FLAGS.inversionSent, 'plain', text('Inversion asked for', 'Inversione richiesta')],
  [FLAGS.routeRequested('A1-4'), 'request', text('Route requested', 'Itinerario richiesto')],
  [FLAGS.confirmationAwaited, 'request', text('The DM is to confirm', 'Attesa conferma DM')],
  [FLAGS.manualLocking, 'local', text('Locked by hand', 'Bloccamento manuale')],
  [FLAGS.flashing, 'barred', text('Flashing movement', 'Luce lampeggiante')],
  [FLAGS.override, 'barred', text('Tz lever turned', 'Leva Tz azionata')],
  [FLAGS.releaseConsent, 'granted', text('Release consented', 'Consenso liberazione')],
  [FLAGS.hotBox, 'alarm', text('Hot axle box', 'Boccola calda')],
  [FLAGS.detectorUnlinked, 'local', text('Detector unlinked', 'RTB escluso')],
];

export const BRANCH_LABELS: readonly Label[] = [
  [
    FLAGS.branchConsentRequested,
    'request',
    text("Its DCO's consent requested", 'Consenso del suo DCO richiesto'),
  ],
  [FLAGS.branchConsentGranted, 'granted', text("Its DCO's consent granted", 'Consenso del suo DCO concesso')],
  [FLAGS.branchInhibited, 'barred', text('Inhibited by its DCO', 'Inibizione del suo DCO')],
  [FLAGS.branchDcoExcluded, 'barred', text('Its DCO shut out', 'Il suo DCO è escluso')],
  [FLAGS.branchArrival, 'local', text('Block taken for an arrival', 'Presa di senso per un arrivo')],
  [FLAGS.shuttle['reset-ordered'], 'barred', text('Spola: reset ordered', 'Spola: liberazione ordinata')],
  [FLAGS.shuttle.unsealed, 'barred', text('Spola: to be resealed', 'Spola: da ripiombare')],
  [FLAGS.shuttle.failed, 'barred', text('Spola: device failed', 'Spola: dispositivo guasto')],
  [FLAGS.shuttle['under-repair'], 'barred', text('Spola: under repair', 'Spola: in riparazione')],
  [FLAGS.shuttle.excluded, 'barred', text('Spola: device excluded', 'Spola: dispositivo escluso')],
];
