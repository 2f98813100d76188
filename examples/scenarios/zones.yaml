# A zone is taken out of traffic: by the DCO's command under remote control, by its key alone otherwise.
name: An excluded zone bars the routes into it and out of it, until it is restored
line: ../lines/reference.line.yaml
clauses: [6.1.1, 6.1.3]
steps:
  - dco: zone.restore CAS 2
    refused: '6.1.3'
    because: zone-not-excluded
  - dco: zone.exclude CAS 2
  - expect: { CAS/zone/2: excluded, CAS/zone/1: in-service }
  - dco: zone.exclude CAS 2
    refused: true
    because: zone-already-excluded
  - dco: route.set CAS A1-2
    refused: '6.1.3'
    because: zone-excluded
  - dco: route.set CAS 2-B1
    refused: '6.1.3'
    because: zone-excluded
  - dco: route.set CAS A1-1
  - dco: zone.restore CAS 2
  - dco: route.set CAS 2-B1
  - expect: { CAS/zone/2: in-service, CAS/signal/A1: clear, CAS/signal/2B: clear }
---
name: A zone is excluded only once the train has released it
line: ../lines/reference.line.yaml
clauses: [6.1.3]
steps:
  - dco: route.set CAS A1-2
  - dco: zone.exclude CAS A1
    refused: '6.1.3'
    because: zone-locked
  - field: circuit.occupy CAS A1
  - field: circuit.occupy CAS 2
  - dco: zone.exclude CAS 2
    refused: '6.1.3'
    because: zone-locked
  - field: circuit.clear CAS A1
  - dco: zone.exclude CAS A1
  - dco: route.set CAS 2-B1
  - dco: zone.exclude CAS 2
    refused: '6.1.3'
    because: zone-locked
  - dco: route.destroy CAS B1
  - dco: route.release CAS B1
  - wait: 3m
  - dco: zone.exclude CAS 2
---
name: A flank point is enough for a route to concern a zone
line: ../lines/junctions.line.yaml
clauses: [6.1.3]
steps:
  - dco: zone.exclude PLU B9
  - dco: route.set PLU 2-B1
    refused: '6.1.3'
    because: zone-excluded
  - dco: zone.restore PLU B9
  - dco: route.set PLU 2-B1
  - dco: zone.exclude PLU B9
    refused: '6.1.3'
    because: zone-locked
---
name: So is an exit zone, until the train has had time to stop
line: ../lines/junctions.line.yaml
clauses: [6.1.3]
steps:
  - dco: zone.exclude PLU B6
  - dco: route.set PLU A1-2
    refused: '6.1.3'
    because: zone-excluded
  - dco: zone.restore PLU B6
  - dco: route.set PLU A1-2
  - field: circuit.occupy PLU A1
  - field: circuit.occupy PLU A5
  - field: circuit.clear PLU A1
  - field: circuit.occupy PLU 2
  - field: circuit.clear PLU A5
  - dco: zone.exclude PLU B6
    refused: '6.1.3'
    because: zone-locked
  - wait: 1m
  - dco: zone.exclude PLU B6
---
name: An excluded zone locks its boundary crossovers, and trains pass beside it
line: ../lines/reference.line.yaml
clauses: [6.1.3]
steps:
  - dco: zone.exclude CAS A1
  - dco: point.move CAS 1 reverse
    refused: '6.1.3'
    because: zone-boundary-lock
  - dco: route.set CAS A2-2
    refused: true
    because: zone-excluded
  - dco: route.set CAS 3-A2
  - expect: { CAS/signal/3A: clear }
  - dco: point.move CAS 5 reverse
  - expect: { CAS/point/5: reverse }
---
name: A boundary crossover moves when both its zones are excluded, with both keys in or both out
line: ../lines/reference.line.yaml
clauses: [6.1.3]
steps:
  - dco: zone.exclude CAS A1
  - dco: zone.exclude CAS A2
  - dco: point.move CAS 1 reverse
  - maintainer: key.take CAS A1
  - dco: point.move CAS 1 normal
    refused: '6.1.3'
    because: zone-boundary-lock
  - maintainer: key.take CAS A2
  - dco: point.move CAS 1 normal
  - expect: { CAS/point/1: normal }
---
name: No signal clears over a crossover that a stabilised zone holds reversed
line: ../lines/reference.line.yaml
clauses: [6.1.3]
steps:
  - dco: zone.exclude CAS A1
  - dco: zone.exclude CAS A2
  - dco: point.move CAS 1 reverse
  - maintainer: key.take CAS A1
  - dco: zone.restore CAS A2
  - dco: route.set CAS 3-A2
  - expect: { CAS/point/1: reverse, CAS/signal/3A: stop, CAS/waiting/3A: point:1 }
  - maintainer: key.return CAS A1
  - expect: { CAS/point/1: normal, CAS/signal/3A: clear }
---
name: An excluded end zone makes the approach read occupied, where trains arrive
line: ../lines/reference.line.yaml
clauses: [6.1.3]
steps:
  - dco: zone.exclude CAS A1
  - dco: zone.exclude CAS B1
  - expect: { BOR/circuit/B1.4: occupied, CAS/circuit/B1.1: free }
  - dco: zone.restore CAS A1
  - expect: { BOR/circuit/B1.4: free }
  - dco: block.request DOS A1
  - dco: block.consent CAS B1
  - expect: { CAS/circuit/B1.1: occupied }
---
name: An excluded zone degrades the code on the running line beside it, where the line file asks
line: ../lines/junctions.line.yaml
clauses: [6.1.3]
steps:
  - dco: route.set CTC A1-2
  - expect: { CTC/code/2: 'on' }
  - dco: zone.exclude CTC 3
  - expect: { CTC/code/2: degraded, CTC/signal/A1: clear }
  - dco: zone.restore CTC 3
  - expect: { CTC/code/2: 'on' }
---
name: The crossover post has a zone for each line
line: ../lines/reference.line.yaml
clauses: [6.1.1, 6.1.3]
steps:
  - dco: zone.exclude ELC M1
  - maintainer: key.take ELC M1
  - dco: route.set ELC A1-B1
    refused: '6.1.3'
    because: zone-excluded
  - dco: route.set ELC B2-A2
  - expect: { ELC/signal/B2: clear, DOS/circuit/B1.4: occupied }
---
name: TP/J keeps its throats in service, and an excluded running track puts out the home signal's P
line: ../lines/reference.line.yaml
clauses: [6.1.3, 6.2.5]
steps:
  - dco: permanent-route.set CAS
  - dco: zone.exclude CAS A1
    refused: '6.1.3'
    because: zone-on-permanent-route
  - dco: zone.exclude CAS 1
  - maintainer: key.take CAS 1
  - expect: { CAS/letter/A1: P }
  - dco: zone.exclude CAS 2
  - expect: { CAS/regime: TP/J, CAS/letter/A1: 'off', CAS/letter/2B: P, CAS/letter/B2: P }
  - field: circuit.occupy BOR B1.4
  - expect: { CAS/route/A1-2: idle, CAS/signal/A1: stop }
  - dco: zone.restore CAS 2
  - expect: { CAS/letter/A1: P, CAS/signal/A1: clear }
---
name: AutA/J keeps its throats in service too
line: ../lines/reference.line.yaml
clauses: [6.1.3, 6.2.5]
steps:
  - dco: permanent-route.set LAM
  - expect: { LAM/regime: AutA/J }
  - dco: zone.exclude LAM B2
    refused: '6.1.3'
    because: zone-on-permanent-route
  - dco: zone.exclude LAM 4
  - maintainer: key.take LAM 4
---
name: TP/J may be set with a running track excluded, but not a throat
line: ../lines/reference.line.yaml
clauses: [3.1.1.4, 6.1.3]
steps:
  - dco: zone.exclude CAS A1
  - dco: zone.exclude CAS 2
  - dco: permanent-route.set CAS
    refused: '3.1.1.4'
    because: straight-way-excluded
  - dco: zone.restore CAS A1
  - dco: permanent-route.set CAS
  - expect: { CAS/regime: TP/J }
---
name: TP/EDCO needs the running tracks in service as well
line: ../lines/reference.line.yaml
clauses: [3.1.4, 6.1.4]
steps:
  - dm: regime.select CAS EDCO
  - dm: key.take CAS 2
  - dm: key.take CAS 1
  - dm: permanent-route.set CAS
    refused: '3.1.4'
    because: straight-way-excluded
  - dm: key.return CAS 2
  - dm: permanent-route.set CAS
  - expect: { CAS/regime: TP/EDCO, CAS/zone/1: stabilised }
---
name: In SPT the key alone excludes a zone, whichever way its crossovers lie
line: ../lines/reference.line.yaml
clauses: [6.1.4]
steps:
  - dco: regime.consent CAS SPT
  - dm: regime.select CAS SPT
  - dco: zone.exclude CAS A1
    refused: true
    because: temporary-gate
  - dm: point.move CAS 1 reverse
  - dm: key.take CAS A1
  - expect: { CAS/zone/A1: stabilised, BOR/circuit/B1.4: occupied }
  - dm: route.set CAS A1-2
    refused: '6.1.4'
    because: zone-excluded
  - dm: point.move CAS 1 normal
  - dm: key.return CAS A1
  - dm: route.set CAS A1-2
  - expect: { CAS/zone/A1: in-service, CAS/signal/A1: clear }
  - dm: key.take CAS 2
    refused: '6.1.4'
    because: zone-locked
---
name: The DM takes over the DCO's exclusions, and J waits until they have ended
line: ../lines/reference.line.yaml
clauses: [3.1.1.3, 3.2.1, 6.2.2.4, 6.2.3.4]
steps:
  - dco: zone.exclude CAS 1
  - maintainer: key.take CAS 1
  - dco: regime.consent CAS SPT
  - dm: regime.select CAS SPT
  - expect: { CAS/zone/1: stabilised }
  - maintainer: key.return CAS 1
  - expect: { CAS/zone/1: excluded }
  - dco: zone.restore CAS 1
    refused: true
    because: temporary-gate
  - dco: regime.consent CAS J
  - dm: regime.select CAS J
    refused: '3.1.1.3'
    because: remote-zone-excluded
  - dm: zone.restore CAS 1
  - dm: regime.select CAS J
---
name: A possession outlasts the change to EDCO
line: ../lines/reference.line.yaml
clauses: [6.1.4, 6.2.3.4]
steps:
  - dco: zone.exclude CAS A1
  - maintainer: key.take CAS A1
  - dm: regime.select CAS EDCO
  - dm: route.set CAS A1-2
    refused: '6.1.4'
    because: zone-excluded
  - dm: zone.restore CAS A1
    refused: true
    because: zone-stabilised
  - maintainer: key.return CAS A1
  - dm: zone.restore CAS A1
  - dm: route.set CAS A1-2
  - expect: { CAS/signal/A1: clear }
---
name: J-DL is not entered with a zone excluded, in either ambit
line: ../lines/reference.line.yaml
clauses: [3.1.6.3, 6.1.5, 6.2.3.4]
steps:
  - dco: regime.consent DOS J-DL
  - dco: zone.exclude DOS 2
  - dm: regime.select DOS J-DL
    refused: '6.1.5'
    because: dco-zone-excluded
  - dco: zone.restore DOS 2
  - dco: zone.exclude DOS 4
  - dm: regime.select DOS J-DL
    refused: '6.2.3.4'
    because: dm-zone-excluded
  - dco: zone.restore DOS 4
  - dm: regime.select DOS J-DL
---
name: J-DL is passed through on the way to SPT with a zone excluded, and not returned to
line: ../lines/reference.line.yaml
clauses: [6.1.5]
steps:
  - dco: zone.exclude DOS 2
  - dco: regime.consent DOS SPT
  - dm: regime.select DOS SPT
  - dco: regime.consent DOS J-DL
  - dm: regime.select DOS J-DL
    refused: '6.1.5'
    because: dco-zone-excluded
  - dm: zone.restore DOS 2
  - dm: regime.select DOS J-DL
---
name: In J-DL no zone is granted, and the DM keeps TI
line: ../lines/reference.line.yaml
clauses: [6.1.5, 6.2.4]
steps:
  - dco: zone.exclude DOS 1
  - dco: zone.restore DOS 1
  - dco: regime.consent DOS J-DL
  - dm: regime.select DOS J-DL
  - dco: zone.exclude DOS 2
    refused: '6.1.5'
    because: no-zones-in-j-dl
  - dco: zone.authorise DOS 4
    refused: '6.2.4'
    because: no-zones-in-j-dl
  - dm: key.take DOS 4
    refused: '6.2.4'
    because: no-zones-in-j-dl
  - dm: key.take DOS TI
  - dm: key.hand-over DOS TI
  - maintainer: key.take DOS TI
    refused: '6.2.4'
    because: no-zones-in-j-dl
---
name: Permanent gates and TP/NC have no keys
line: ../lines/reference.line.yaml
clauses: [2.3.2, 3.1.8.1, 6.1.1]
steps:
  - dm: key.take ALB 1
    refused: '2.3.2'
    because: no-zones-here
  - maintainer: key.take FAG TI
    refused: '2.3.2'
    because: no-zones-here
  - dco: zone.authorise ALB 1
    refused: true
    because: no-zones-here
  - maintainer: key.take GEL 1
    refused: true
    because: not-connected
  - dco: zone.exclude GEL 1
    refused: true
    because: not-connected
  - maintainer: key.take CAS TI
