# Fermadeviatoi: a hand-worked point is unlocked on its own authorisation, and locked only lying normal.
name: A siding is served, and its point locked again
line: ../lines/junctions.line.yaml
clauses: [3.1.1.1]
steps:
  - dco: hand-lock.grant SCA 6
    refused: true
    because: point-powered
  - dco: hand-lock.revoke SCA 21
    refused: true
    because: hand-lock-not-authorised
  - driver: point-key.take SCA 21
    refused: '3.1.1.1'
    because: hand-lock-locked
  - dco: hand-lock.grant SCA 21
  - expect: { SCA/hand-lock/21: unlocked, SCA/point-key/21: free }
  - driver: point-key.take SCA 21
  - driver: point.throw SCA 21 reverse
  - driver: point-key.return SCA 21
    refused: '3.1.1.1'
    because: hand-point-reversed
  - dco: hand-lock.revoke SCA 21
    refused: true
    because: hand-lock-open
  - driver: point.throw SCA 21 normal
  - driver: point-key.return SCA 21
  - dco: hand-lock.revoke SCA 21
  - expect: { SCA/hand-lock/21: locked, SCA/point-key/21: locked }
---
name: A route keeps it locked, and an authorisation keeps the signal at stop
line: ../lines/junctions.line.yaml
clauses: [3.1.1.1]
steps:
  - dco: route.set SCA 1-B1
  - dco: hand-lock.grant SCA 21
    refused: true
    because: point-locked
  - dco: route.destroy SCA B1
  - dco: hand-lock.grant SCA 21
  - dco: route.set SCA 1-B1
  - expect: { SCA/signal/1B: stop, SCA/waiting/1B: hand-lock:21 }
  - dco: hand-lock.revoke SCA 21
  - expect: { SCA/signal/1B: clear }
---
name: Neither MD nor a zone's key unlocks it, and an excluded zone does not keep it locked
line: ../lines/junctions.line.yaml
clauses: [2.2.2, 6.1.3]
steps:
  - dco: zone.exclude SCA B1
  - maintainer: key.take SCA B1
  - dco: hand-operation.grant SCA
  - driver: point-key.take SCA 21
    refused: true
    because: hand-lock-locked
  - dco: hand-lock.grant SCA 21
  - maintainer: point-key.take SCA 21
  - maintainer: key.return SCA B1
---
name: Under TP/J only a point off the corretto tracciato is unlocked
line: ../lines/sidings.line.yaml
clauses: [3.1.1.4]
steps:
  - dco: hand-lock.grant RAC 21
  - dco: permanent-route.set RAC
    refused: '3.1.1.4'
    because: hand-operation-granted
  - dco: hand-lock.revoke RAC 21
  - dco: permanent-route.set RAC
  - dco: hand-lock.grant RAC 21
    refused: '3.1.1.4'
    because: point-on-permanent-route
  - dco: hand-lock.grant RAC 22
  - driver: point-key.take RAC 22
---
name: In J-DL the DM unlocks a point in the DM's ambit, and both operators one in the DCO's
line: ../lines/sidings.line.yaml
clauses: [3.1.6.2]
steps:
  - dco: regime.consent RAC J-DL
  - dm: regime.select RAC J-DL
  - dco: hand-lock.grant RAC 22
    refused: '3.1.6.2'
    because: dms-in-j-dl
  - dm: hand-lock.grant RAC 22
  - dm: hand-lock.grant RAC 21
  - expect: { RAC/hand-lock/22: unlocked, RAC/hand-lock/21: half }
  - driver: point-key.take RAC 21
    refused: '3.1.6.2'
    because: hand-lock-locked
  - dco: hand-lock.grant RAC 21
  - driver: point-key.take RAC 21
  - dco: hand-lock.revoke RAC 22
    refused: true
    because: dms-in-j-dl
  - dm: hand-lock.grant RAC R1
    refused: '3.1.6.2'
    because: dcos-in-j-dl
  - dco: hand-lock.grant RAC R1
  - dm: hand-lock.revoke RAC R1
    refused: true
    because: dcos-in-j-dl
---
name: A siding on the line is not unlocked in front of a departure, and then holds it
line: ../lines/junctions.line.yaml
clauses: [3.1.1.1, 5.1.3.1.2]
steps:
  - dco: route.set CTC 2-B1
  - dco: hand-lock.grant CTC R1
    refused: true
    because: departure-towards-siding
  - dco: route.destroy CTC B1
  - dco: hand-lock.grant CTC R1
  - dco: route.set CTC 2-B1
  - dco: degraded.steady CTC B1
  - expect: { CTC/signal/2B: stop, CTC/degraded/2B: 'off', CTC/waiting/2B: hand-lock:R1 }
  - dco: hand-lock.revoke CTC R1
  - expect: { CTC/signal/2B: clear }
