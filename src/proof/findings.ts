import type { Break, Finding, FindingCode } from '../protocol/proof';
import type { Damage } from '../voice/audio-store';

/** The words for each kind of damage to one record. */
export class Findings {
  constructor(private readonly area: string) {}

  edited(seq: number): Finding {
    return this.of('edited', seq, [
      `Entry ${seq} does not match its hash: it was edited or moved.`,
      `La voce ${seq} non corrisponde al suo hash: è stata modificata o spostata.`,
    ]);
  }

  missing(seq: number): Finding {
    return this.of('missing', seq, [`Entry ${seq} is missing.`, `Manca la voce ${seq}.`]);
  }

  added(seq: number): Finding {
    return this.of('added', seq, [
      `Entry ${seq} was not written by the server.`,
      `La voce ${seq} non è stata scritta dal server.`,
    ]);
  }

  rewritten(from: number, until: number): Finding {
    const [en, it] =
      from === until
        ? [`Entry ${from} is not the one that was signed`, `La voce ${from} non è quella firmata`]
        : [
            `Entries ${from} to ${until} are not those that were signed`,
            `Le voci da ${from} a ${until} non sono quelle firmate`,
          ];
    return this.of('rewritten', from, [
      `${en}: the record was rewritten, or restored from a backup.`,
      `${it}: il registro è stato riscritto o ripristinato da una copia.`,
    ]);
  }

  truncated(end: number, signed: number): Finding {
    return this.of('truncated', end + 1, [
      `Entry ${end + 1} and all after it are gone, though the record had reached entry ${signed}.`,
      `Mancano la voce ${end + 1} e le successive, benché il registro fosse arrivato alla ${signed}.`,
    ]);
  }

  column(seq: number, name: string): Finding {
    return this.of('column', seq, [
      `The column ${name} of entry ${seq} disagrees with the entry.`,
      `La colonna ${name} della voce ${seq} non concorda con la voce.`,
    ]);
  }

  snapshot(seq: number): Finding {
    return this.of('snapshot', seq, [
      `The snapshot at entry ${seq} is not what the entries give.`,
      `L'istantanea alla voce ${seq} non è quella che risulta dalle voci.`,
    ]);
  }

  audio(seq: number, damage: Damage): Finding {
    const [en, it] = damage === 'missing' ? ['is missing', 'manca'] : ['was altered', 'è stato alterato'];
    return this.of('audio', seq, [
      `The audio of entry ${seq} ${en}.`,
      `L'audio della registrazione ${seq} ${it}.`,
    ]);
  }

  checkpoint(seq: number): Finding {
    return this.of('checkpoint', seq, [
      `The checkpoint at entry ${seq} was removed or forged.`,
      `Il punto di controllo alla voce ${seq} è stato rimosso o falsificato.`,
    ]);
  }

  key(): Finding {
    return this.of('key', null, [
      'The checkpoints were not signed with the present key: it was lost or replaced.',
      'I punti di controllo non sono firmati con la chiave attuale: è stata persa o sostituita.',
    ]);
  }

  outsideCopy(seq: number): Finding {
    return this.of('outside-copy', null, [
      `The database has a checkpoint at entry ${seq} that the outside copy lacks: it is forged, the copy was lost, or this is another server's data directory.`,
      `Il database ha un punto di controllo alla voce ${seq} che manca nella copia esterna: è falso, la copia è andata persa o la cartella dei dati è di un altro server.`,
    ]);
  }

  unverifiable(cause: string): Finding {
    return this.of('unverifiable', null, [
      `The record cannot be signed or verified: ${cause}`,
      `Il registro non può essere firmato o verificato (${cause})`,
    ]);
  }

  accepted({ seq, by, time, finding }: Break): Finding {
    return this.of('accepted', finding.seq, [
      `Entries up to ${seq} cannot be proved: ${by} accepted them as found at ${time}. ${finding.message.en}`,
      `Le voci fino alla ${seq} non sono provabili: ${by} le ha accettate come trovate (${time}). ${finding.message.it}`,
    ]);
  }

  changedSinceBreak(seq: number): Finding {
    return this.of('rewritten', null, [
      `The entries up to ${seq} have changed again since they were accepted.`,
      `Le voci fino alla ${seq} sono cambiate ancora dopo essere state accettate.`,
    ]);
  }

  private of(code: FindingCode, seq: number | null, [en, it]: [string, string]): Finding {
    return { area: this.area, code, seq, message: { en, it } };
  }
}
