# An invented line for the exercises: short enough that a train is never long in coming.
format: 1
area: SCUOLA
name: Linea scuola
timezone: Europe/Rome
defaults: { block: BAcc, sections: 2, speed: 120, protection: SCMT }
places:
  - { code: ACQ, name: Acquabella, km: 0, plan: station, control: gate }
  - { code: BEL, name: Belpoggio, km: 4.4, plan: station }
  - { code: CER, name: Cerretino, km: 8.8, plan: station }
  - { code: DOR, name: Doralba, km: 13.2, plan: station, control: gate }
