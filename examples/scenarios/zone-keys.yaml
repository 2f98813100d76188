# The keys of the panel: when one comes out, and who holds it.
name: A possession in J, from the exclusion to the return to traffic
line: ../lines/reference.line.yaml
clauses: [6.1.2.1, 6.1.2.2, 6.1.3, 6.2.2.1, 6.2.2.2]
steps:
  - expect: { CAS/key-lamp/1: 'off' }
  - maintainer: key.take CAS 1
    refused: '6.1.3'
    because: zone-not-granted
  - dco: zone.exclude CAS 1
  - expect: { CAS/key-lamp/1: 'on' }
  - maintainer: key.take CAS 1
    as: Rossi
  - maintainer: key.take CAS TI
    as: Rossi
  - expect: { CAS/zone/1: stabilised, CAS/key/1: out, CAS/key-holder/1: Rossi, CAS/key-lamp/1: 'off' }
  - dco: zone.restore CAS 1
    refused: '6.2.2.2'
    because: zone-stabilised
  - maintainer: key.return CAS 1
    as: Rossi
  - maintainer: key.return CAS TI
    as: Rossi
  - expect: { CAS/zone/1: excluded, CAS/key/1: in }
  - maintainer: key.return CAS 1
    as: Rossi
    refused: true
    because: key-in
  - dco: zone.restore CAS 1
  - expect: { CAS/zone/1: in-service, CAS/key-lamp/1: 'off' }
---
name: A key comes out only with its boundary crossovers detected normal
line: ../lines/reference.line.yaml
clauses: [6.1.3, 6.2.2.1]
steps:
  - dco: point.move CAS 1 reverse
  - dco: zone.exclude CAS A1
  - expect: { CAS/key-lamp/A1: 'off' }
  - maintainer: key.take CAS A1
    refused: '6.1.3'
    because: boundary-crossover-open
  - dco: point.move CAS 1 normal
  - field: point.fail CAS 3
  - maintainer: key.take CAS A1
    refused: '6.1.3'
    because: boundary-crossover-open
  - field: point.repair CAS 3
  - maintainer: key.take CAS A1
---
name: A failed crossover is reached by excluding both its zones
line: ../lines/reference.line.yaml
clauses: [6.1.3, 6.2.1]
steps:
  - field: point.fail CAS 1
  - dco: zone.exclude CAS A1
  - dco: zone.exclude CAS A2
  - maintainer: key.take CAS A1
  - maintainer: key.take CAS A2
  - expect: { CAS/point-key/1: free }
---
name: A simple point is no boundary, whichever way it lies
line: ../lines/reference.line.yaml
clauses: [6.1.3]
steps:
  - dco: point.move CAS 5 reverse
  - dco: zone.exclude CAS 1
  - maintainer: key.take CAS 1
  - expect: { CAS/point-key/5: locked }
  - dco: point.move CAS 5 normal
---
name: With TI out, a second maintainer needs its holder to put it back
line: ../lines/reference.line.yaml
clauses: [6.1.2.3, 6.2.2.3]
steps:
  - dco: zone.exclude CAS 1
  - maintainer: key.take CAS 1
    as: Rossi
  - maintainer: key.take CAS TI
    as: Rossi
  - dco: zone.exclude CAS 4
  - expect: { CAS/key-lamp/4: 'off' }
  - maintainer: key.take CAS 4
    as: Bianchi
    refused: '6.1.2.3'
    because: ti-out
  - maintainer: key.return CAS TI
    as: Bianchi
    refused: '6.2.2.3'
    because: not-the-holder
  - maintainer: key.return CAS TI
    as: Rossi
  - maintainer: key.take CAS 4
    as: Bianchi
  - maintainer: key.take CAS TI
    as: Rossi
  - expect: { CAS/key-holder/1: Rossi, CAS/key-holder/4: Bianchi, CAS/key-holder/TI: Rossi }
---
name: Whoever finishes first hands TI to whoever will finish last
line: ../lines/reference.line.yaml
clauses: [6.2.1, 6.2.2.3]
steps:
  - dco: zone.exclude CAS 1
  - dco: zone.exclude CAS 4
  - maintainer: key.take CAS 1
    as: Rossi
  - maintainer: key.take CAS 4
    as: Bianchi
  - maintainer: key.hand-over CAS TI
    as: Rossi
    refused: true
    because: key-in
  - maintainer: key.take CAS TI
    as: Rossi
  - maintainer: key.return CAS 1
    as: Rossi
  - maintainer: key.take CAS TI
    as: Bianchi
    refused: '6.2.2.3'
    because: key-out
  - maintainer: key.hand-over CAS TI
    as: Bianchi
    refused: true
    because: not-the-holder
  - maintainer: key.hand-over CAS TI
    as: Rossi
  - expect: { CAS/key-offered/TI: 'on', CAS/key-holder/TI: Rossi }
  - maintainer: key.take CAS TI
    as: Bianchi
  - expect: { CAS/key/TI: out, CAS/key-offered/TI: 'off', CAS/key-holder/TI: Bianchi }
  - maintainer: key.return CAS 4
    as: Bianchi
  - maintainer: key.return CAS TI
    as: Bianchi
---
name: In a staffed PdS the DM draws the keys, hands them over and takes them back
line: ../lines/reference.line.yaml
clauses: [6.1.4, 6.2.3.1, 6.2.3.2, 6.2.3.3]
steps:
  - dco: regime.consent CAS SPT
  - dm: regime.select CAS SPT
  - dm: key.take CAS 1
  - dm: key.take CAS TI
  - dm: key.hand-over CAS 1
  - dm: key.hand-over CAS TI
  - maintainer: key.take CAS 1
    as: Rossi
  - maintainer: key.take CAS TI
    as: Rossi
  - dm: key.take CAS 4
    refused: '6.1.4'
    because: ti-out
  - maintainer: key.return CAS 1
    as: Bianchi
    refused: '6.2.3.3'
    because: not-the-holder
  - dm: key.return CAS 1
  - dm: key.return CAS TI
  - expect: { CAS/zone/1: in-service, CAS/key/TI: in }
---
name: Under TP/J an escort may have a running track's key, but work there needs J
line: ../lines/reference.line.yaml
clauses: [6.2.5, 7.2.1.2]
steps:
  - dco: permanent-route.set CAS
  - dco: zone.exclude CAS 2
  - maintainer: key.take CAS 2
    refused: '6.2.5'
    because: work-on-running-line
  - escort: key.take CAS 2
  - escort: key.return CAS 2
  - dco: permanent-route.remove CAS
  - maintainer: key.take CAS 2
---
name: Under TP/EDCO the throats of the corretto tracciato stay in service, and other keys come out on the DCO's authorisation
line: ../lines/reference.line.yaml
clauses: [3.1.4, 6.1.4, 6.2.5]
steps:
  - dm: regime.select CAS EDCO
  - dm: permanent-route.set CAS
  - maintainer: key.take CAS A1
    refused: '6.1.4'
    because: zone-on-permanent-route
  - dco: zone.authorise CAS A1
    refused: '6.2.5'
    because: zone-on-permanent-route
  - dco: zone.authorise CAS 1
  - maintainer: key.take CAS 1
  - expect: { CAS/zone/1: stabilised, CAS/authorisation/1: 'on', CAS/letter/A1: P }
  - maintainer: key.return CAS 1
  - maintainer: zone.reactivate CAS 1
  - maintainer: key.take CAS 2
  - expect: { CAS/zone/1: in-service, CAS/zone/2: stabilised, CAS/letter/A1: 'off' }
---
name: A zone outside the telecontrolled area is taken on a registered authorisation
line: ../lines/junctions.line.yaml
clauses: [6.1.3, 6.2.2.1, 6.2.2.2]
steps:
  - dco: zone.exclude SCA 5
    refused: '6.1.3'
    because: zone-not-telecontrolled
  - maintainer: key.take SCA 5
    refused: '6.2.2.1'
    because: no-authorisation
  - maintainer: zone.reactivate SCA 5
    refused: '6.2.2.2'
    because: zone-not-authorised
  - dco: zone.authorise SCA 5
  - maintainer: key.take SCA 5
  - expect: { SCA/zone/5: stabilised, SCA/authorisation/5: 'on' }
  - dco: zone.reactivate SCA 5
    refused: '6.2.2.2'
    because: zone-stabilised
  - maintainer: zone.reactivate SCA 5
  - expect: { SCA/zone/5: stabilised, SCA/authorisation/5: 'off' }
  - maintainer: key.return SCA 5
  - maintainer: key.take SCA 5
    refused: true
    because: no-authorisation
  - dco: zone.exclude SCA 4
---
name: Such a zone needs the authorisation under either permanent route, and none from a DM
line: ../lines/junctions.line.yaml
clauses: [6.1.4, 6.2.5]
steps:
  - dco: permanent-route.set SCA
  - dco: zone.authorise SCA 1
    refused: true
    because: authorisation-not-needed
  - dco: zone.authorise SCA 5
  - maintainer: key.take SCA 5
  - maintainer: key.return SCA 5
  - maintainer: zone.reactivate SCA 5
  - dm: regime.select SCA EDCO
  - dco: zone.authorise SCA 5
    refused: true
    because: authorisation-not-needed
  - dm: key.take SCA 5
  - dm: key.return SCA 5
  - dm: permanent-route.set SCA
  - maintainer: key.take SCA 5
    refused: '6.2.5'
    because: no-authorisation
---
name: Work outside the telecontrolled area does not keep the PdS from J
line: ../lines/junctions.line.yaml
clauses: [3.1.1.3, 6.1.3]
steps:
  - dco: regime.consent SCA SPT
  - dm: regime.select SCA SPT
  - maintainer: key.take SCA 5
  - dco: regime.consent SCA J
  - dm: regime.select SCA J
  - expect: { SCA/regime: J, SCA/zone/5: stabilised }
