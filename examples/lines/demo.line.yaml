# An invented line with every kind of place. `telecomando serve` runs it when no line is given.
format: 1
area: DEMO
name: Ferrovia della Val Serena
timezone: Europe/Rome
defaults: { block: BAcc, speed: 140, protection: SCMT }
places:
  - { code: PTA, name: Porto Alabardo, km: 0, plan: station, control: gate }
  - { code: SAL, name: Salicelle, km: 5.8, plan: station, crossing: B }
  - { code: MUL, name: Mulino Vecchio, km: 8.9, plan: halt }
  - { code: RUP, name: Rupefiorita, km: 12.6, plan: station, dmTracks: [4] }
  - { code: PCF, name: P.C. Fontanile, km: 17.7, plan: crossovers }
  - { code: SER, name: Serenella, km: 22.9, plan: station, control: inner-gate }
  - { code: ORT, name: Ortensia, km: 29.2, plan: station, control: unconnected }
  - { code: VIG, name: Vignalunga, km: 35.4, plan: station, crossing: A, onward: { block: BAcf, speed: 120 } }
  - { code: TRE, name: Tre Querce, km: 38.3, plan: halt }
  - { code: CAM, name: Campomite Terme, km: 41.5, plan: station, onward: { block: Bca, speed: 110 } }
  - { code: PIA, name: Pian dei Larici, km: 46.2, plan: station, onward: { block: Bca, speed: 110 } }
  - { code: MSE, name: Montesereno, km: 50.8, plan: station, control: gate }
