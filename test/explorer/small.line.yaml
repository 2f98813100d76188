# As little as has every regime, so that a short run keeps coming back to the same PdS.
format: 1
area: SMALL
name: Small line
timezone: Europe/Rome
defaults: { block: BAcc, sections: 2, speed: 140, protection: SCMT }
places:
  - { code: ONE, name: One, km: 0, plan: station, control: gate }
  - { code: TWO, name: Two, km: 6, plan: station, crossing: B }
  - { code: TRE, name: Three, km: 12, plan: station, dmTracks: [4] }
