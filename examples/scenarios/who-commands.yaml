# Whose each command is in each regime (Disp. 52/2001 All. 1, 3.1).
name: In J the DM gives no commands
line: ../lines/reference.line.yaml
steps:
  - dm: route.set ISO A1-2
    refused: '3.1.1.3'
    because: worked-by-dco
  - dm: route.destroy ISO A1
    refused: '3.1.1.3'
    because: worked-by-dco
  - dm: route.release ISO A1
    refused: '3.1.1.3'
    because: worked-by-dco
  - dm: route.force-release ISO A1
    refused: '3.1.1.3'
    because: worked-by-dco
  - dm: point.move ISO 5 reverse
    refused: '3.1.1.3'
    because: worked-by-dco
  - dm: block.request ISO B2
    refused: '3.1.1.3'
    because: worked-by-dco
  - dm: block.withdraw ISO B2
    refused: '3.1.1.3'
    because: worked-by-dco
  - dm: block.consent ISO B1
    refused: '3.1.1.3'
    because: worked-by-dco
  - dm: block.reset ISO B1
    refused: '3.1.1.3'
    because: worked-by-dco
  - dm: line.close ISO B1
    refused: '3.1.1.3'
    because: worked-by-dco
  - dm: line.reopen ISO B1
    refused: '3.1.1.3'
    because: worked-by-dco
  - dm: signals.inhibit ISO B1
    refused: '3.1.1.3'
    because: worked-by-dco
  - dm: signals.allow ISO B1
    refused: '3.1.1.3'
    because: worked-by-dco
---
name: In SPT the DCO keeps only the consents and the inhibition
line: ../lines/reference.line.yaml
steps:
  - dco: regime.consent ISO SPT
  - dm: regime.select ISO SPT
  - dco: route.set ISO A1-2
    refused: '3.1.2'
    because: temporary-gate
  - dco: route.destroy ISO A1
    refused: '3.1.2'
    because: temporary-gate
  - dco: route.release ISO A1
    refused: '3.1.2'
    because: temporary-gate
  - dco: route.force-release ISO A1
    refused: '3.1.2'
    because: temporary-gate
  - dco: point.move ISO 5 reverse
    refused: '3.1.2'
    because: temporary-gate
  - dco: block.request ISO B2
    refused: '3.1.2'
    because: temporary-gate
  - dco: block.withdraw ISO B2
    refused: '3.1.2'
    because: temporary-gate
  - dco: block.consent ISO B1
    refused: '3.1.2'
    because: temporary-gate
  - dco: block.reset ISO B1
    refused: '3.1.2'
    because: temporary-gate
  - dco: line.close ISO B1
    refused: '3.1.2'
    because: temporary-gate
  - dco: line.reopen ISO B1
    refused: '3.1.2'
    because: temporary-gate
  - dco: signals.inhibit ISO B1
  - dco: signals.allow ISO B1
---
name: So it is at a permanent gate
line: ../lines/reference.line.yaml
steps:
  - dco: route.set FAG A1-2
    refused: '3.1.7'
    because: permanent-gate
  - dco: route.destroy FAG A1
    refused: '3.1.7'
    because: permanent-gate
  - dco: route.release FAG A1
    refused: '3.1.7'
    because: permanent-gate
  - dco: route.force-release FAG A1
    refused: '3.1.7'
    because: permanent-gate
  - dco: point.move FAG 5 reverse
    refused: '3.1.7'
    because: permanent-gate
  - dco: block.request FAG B2
    refused: '3.1.7'
    because: permanent-gate
  - dco: block.withdraw FAG B2
    refused: '3.1.7'
    because: permanent-gate
  - dco: block.consent FAG B1
    refused: '3.1.7'
    because: permanent-gate
  - dco: block.reset FAG B1
    refused: '3.1.7'
    because: permanent-gate
  - dco: line.close FAG B1
    refused: '3.1.7'
    because: permanent-gate
  - dco: line.reopen FAG B1
    refused: '3.1.7'
    because: permanent-gate
---
name: In EDCO the DCO keeps only the consent to leave it
line: ../lines/reference.line.yaml
steps:
  - dm: regime.select ISO EDCO
  - dco: route.set ISO A1-2
    refused: '3.1.3'
    because: dco-excluded
  - dco: route.destroy ISO A1
    refused: '3.1.3'
    because: dco-excluded
  - dco: route.release ISO A1
    refused: '3.1.3'
    because: dco-excluded
  - dco: route.force-release ISO A1
    refused: '3.1.3'
    because: dco-excluded
  - dco: point.move ISO 5 reverse
    refused: '3.1.3'
    because: dco-excluded
  - dco: block.request ISO B2
    refused: '3.1.3'
    because: dco-excluded
  - dco: block.withdraw ISO B2
    refused: '3.1.3'
    because: dco-excluded
  - dco: block.consent ISO B1
    refused: '3.1.3'
    because: dco-excluded
  - dco: block.reset ISO B1
    refused: '3.1.3'
    because: dco-excluded
  - dco: line.close ISO B1
    refused: '3.1.3'
    because: dco-excluded
  - dco: line.reopen ISO B1
    refused: '3.1.3'
    because: dco-excluded
  - dco: signals.inhibit ISO B1
    refused: '3.1.3'
    because: dco-excluded
  - dco: signals.allow ISO B1
    refused: '3.1.3'
    because: dco-excluded
  - dco: departure.consent ISO B1
    refused: '3.1.3'
    because: dco-excluded
  - dco: departure.withdraw ISO B1
    refused: '3.1.3'
    because: dco-excluded
  - dco: regime.consent ISO SPT
---
name: A TP/NC place takes commands from nobody
line: ../lines/reference.line.yaml
steps:
  - dco: route.set GEL A1-2
    refused: '3.1.8'
    because: not-connected
  - dco: route.destroy GEL A1
    refused: '3.1.8'
    because: not-connected
  - dco: route.release GEL A1
    refused: '3.1.8'
    because: not-connected
  - dco: route.force-release GEL A1
    refused: '3.1.8'
    because: not-connected
  - dco: point.move GEL 5 reverse
    refused: '3.1.8'
    because: not-connected
  - dco: block.request GEL B2
    refused: '3.1.8'
    because: not-connected
  - dco: block.withdraw GEL B2
    refused: '3.1.8'
    because: not-connected
  - dco: block.consent GEL B1
    refused: '3.1.8'
    because: not-connected
  - dco: block.reset GEL B1
    refused: '3.1.8'
    because: not-connected
  - dco: line.close GEL B1
    refused: '3.1.8'
    because: not-connected
  - dco: line.reopen GEL B1
    refused: '3.1.8'
    because: not-connected
  - dco: signals.inhibit GEL B1
    refused: '3.1.8'
    because: not-connected
  - dco: signals.allow GEL B1
    refused: '3.1.8'
    because: not-connected
  - dco: departure.consent GEL B1
    refused: '3.1.8'
    because: not-connected
  - dco: departure.withdraw GEL B1
    refused: '3.1.8'
    because: not-connected
  - dco: regime.consent GEL EDCO
    refused: '3.1.8'
    because: not-connected
  - dco: auto-routing.suspend GEL
    refused: '3.1.8'
    because: not-connected
  - dco: auto-routing.resume GEL
    refused: '3.1.8'
    because: not-connected
  - dm: regime.select GEL EDCO
    refused: '3.1.8'
    because: not-connected
  - dm: route.set GEL A1-2
    refused: '3.1.8'
    because: not-connected
---
name: Some commands are never a role's, whatever the regime
line: ../lines/reference.line.yaml
steps:
  - dco: regime.select CAS EDCO
    refused: '3.2.1'
    because: role
  - dm: regime.consent CAS SPT
    refused: '3.1.1.3'
    because: role
  - dm: departure.consent ALB B1
    refused: '3.1.2'
    because: role
  - maintainer: point.move CAS 5 reverse
    refused: '3.1.1.3'
    because: role
  - escort: route.set CAS A1-2
    refused: '3.1.1.3'
    because: role
  - driver: signals.allow CAS A1
    refused: '3.1.2'
    because: role
  - train: train.identify CAS 2 10231
    refused: 'All. 3, 1.2'
    because: role
