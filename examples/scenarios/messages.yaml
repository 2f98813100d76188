# Registered messages. They are numbered from 1 in each scenario.
name: An open message goes to staffed posts only, and each confirms it
line: ../lines/reference.line.yaml
clauses: ['All. 2, 2.1.1', 'All. 2, 2.1.2', 'All. 2, 2.1.3', 'All. 2, 2.3.1']
steps:
  - dco: message.send ALB,CAS "Binario 2 occupato"
    refused: All. 2, 2.1.1
    because: post-not-staffed
  - dco: message.send GEL "Binario 2 occupato"
    refused: All. 2, 2.1.1
    because: post-not-staffed
  - dco: message.send DCO "Binario 2 occupato"
    refused: All. 2, 2.1.1
    because: addressed-to-itself
  - dco: message.send ALB,MON "Binario 2 occupato"
  - expect: { ALB/messages: '1:receive', MON/messages: '1:receive', FAG/messages: none, centre/messages/dco: none }
  - dm: message.receive 1 station=ALB
  - expect: { ALB/messages: '1:confirm', MON/messages: '1:receive' }
  - dm: message.receive 1 station=FAG
    refused: All. 2, 2.1.3
    because: not-an-addressee
  - dm: message.confirm 1 station=FAG
    refused: All. 2, 1.2
    because: not-an-addressee
  - dco: message.confirm 1
    refused: true
    because: not-an-addressee
  - dm: message.confirm 1
  - expect: { ALB/messages: none, MON/messages: '1:receive' }
  - dm: message.confirm 1 station=ALB
    refused: All. 2, 2.1.3
    because: already-confirmed
  - dm: message.confirm 1
  - expect: { ALB/messages: none, MON/messages: none }
  - dm: message.confirm 1 station=MON
    refused: All. 2, 2.1.3
    because: message-not-under-way
  - dm: message.receive 1 station=MON
    refused: true
    because: message-not-under-way
  - wait: 1h
  - expect: { centre/messages/dco: none, centre/messages/roc: none }
---
name: A PdS sends and receives messages while its regime has a DM there
line: ../lines/reference.line.yaml
clauses: ['All. 2, 2.1.1']
steps:
  - dm: message.send dco "Presente" station=CAS
    refused: All. 2, 2.1.1
    because: sender-not-staffed
  - dm: message.prescription ALB "Marcia a vista" station=CAS
    refused: All. 2, 2.1.1
    because: sender-not-staffed
  - dm: message.send dco "Presente"
    refused: true
    because: which-post
  - dm: message.prescription dco "Marcia a vista"
    refused: true
    because: which-post
  - dco: regime.consent CAS SPT
  - dm: regime.select CAS SPT
  - dco: regime.consent DOS J-DL
  - dm: regime.select DOS J-DL
  - dm: regime.select BOR EDCO
  - dm: message.send dco,ALB "Presente" station=CAS
  - dci: message.send CAS,DOS,BOR,roc "Lavori rinviati"
  - expect:
      centre/messages/dco: '1:receive'
      centre/messages/roc: '2:receive'
      CAS/messages: '2:receive'
      DOS/messages: '2:receive'
      BOR/messages: '2:receive'
  - dco: message.confirm 1
  - expect: { centre/messages/dco: none, ALB/messages: '1:receive' }
  - dm: permanent-route.set BOR
  - roc: message.send BOR "Ci siete?"
    refused: All. 2, 2.1.1
    because: post-not-staffed
  - maintainer: message.send ALB "Lavori finiti"
    refused: true
---
name: A draft reaches nobody, and can be cancelled until it is sent
line: ../lines/reference.line.yaml
clauses: ['All. 2, 2.1.2', 'All. 2, 2.1.4']
steps:
  - dco: message.send ALB "Primo" draft=yes
  - dco: message.send ALB "Secondo" draft=yes
  - wait: 10m
  - expect: { ALB/messages: none, centre/messages/dco: '1:draft 2:draft' }
  - dm: message.confirm 1 station=ALB
    refused: true
    because: message-not-under-way
  - roc: message.cancel 1
    refused: All. 2, 1.2
    because: not-your-draft
  - roc: message.forward 1
    refused: All. 2, 1.2
    because: not-your-draft
  - dco: message.cancel 1
  - dco: message.forward 1
    refused: All. 2, 2.1.4
    because: not-a-draft
  - dco: message.forward 2
  - expect: { ALB/messages: '2:receive', centre/messages/dco: none }
  - dco: message.cancel 2
    refused: All. 2, 2.1.4
    because: not-a-draft
---
name: A draft is checked again when it is sent
line: ../lines/reference.line.yaml
clauses: ['All. 2, 2.1.1', 'All. 2, 2.1.2']
steps:
  - dm: regime.select CAS EDCO
  - dco: message.send CAS "Rientro in J?" draft=yes
  - dm: permanent-route.set CAS
  - dco: message.forward 1
    refused: All. 2, 2.1.2
    because: draft-outdated
  - dco: message.send ALB "Altro" draft=yes
  - dco: message.forward 2
  - expect: { CAS/messages: none, centre/messages/dco: '1:draft' }
---
name: An unconfirmed message alarms the DCO and the ROC until its report is completed
line: ../lines/reference.line.yaml
clauses: ['All. 2, 2.1.3']
steps:
  - dci: message.send ALB,FAG,MON "Rallentamento confermato"
  - dm: message.confirm 1 station=ALB
  - dm: message.receive 1 station=FAG
  - wait: 2m59s
  - expect: { centre/messages/dco: none, centre/messages/roc: none, centre/messages/dci: none }
  - wait: 1s
  - expect: { centre/messages/dco: '1:overdue', centre/messages/roc: '1:overdue', centre/messages/dci: '1:overdue' }
  - dci: message.complete 1 "Fonogramma 12" FAG
    refused: All. 2, 2.1.3
    because: not-reminded
  - dci: message.annotate 1 "Avvisato a voce" MON
    refused: All. 2, 2.1.3
    because: not-reminded
  - dm: message.remind 1
    refused: true
    because: not-your-message
  - dci: message.remind 1 ALB
    refused: true
    because: no-confirmation-awaited
  - dci: message.remind 1
  - expect: { FAG/messages: '1:reminded', MON/messages: '1:receive', centre/messages/dco: '1:overdue' }
  - dm: message.complete 1 "Fonogramma 12" FAG
    refused: true
    because: not-your-message
  - dm: message.annotate 1 "Avvisato a voce" FAG
    refused: true
    because: not-your-message
  - dco: message.complete 1 "Fonogramma 12"
    refused: true
    because: which-post
  - dco: message.annotate 1 "Avvisato a voce"
    refused: true
    because: which-post
  - dco: message.complete 1 "Fonogramma 12" ALB
    refused: true
    because: no-confirmation-awaited
  - dco: message.annotate 1 "Avvisato a voce" ALB
    refused: true
    because: no-confirmation-awaited
  - dco: message.complete 1 "Fonogramma 12" FAG
  - expect: { FAG/messages: none, centre/messages/roc: '1:overdue' }
  - roc: message.annotate 1 "Avvisato a voce"
  - expect: { MON/messages: none, centre/messages/dco: none, centre/messages/roc: none, centre/messages/dci: none }
  - dco: message.remind 1
    refused: true
    because: message-not-under-way
  - dco: message.complete 1 "Fonogramma 13"
    refused: true
    because: message-not-under-way
  - dco: message.annotate 1 "Altro"
    refused: true
    because: message-not-under-way
---
name: A late confirmation ends the alarm
line: ../lines/reference.line.yaml
clauses: ['All. 2, 2.1.3']
steps:
  - dm: message.send MON "Treno 10 in ritardo" station=ALB
  - wait: 3m
  - expect: { ALB/messages: '1:overdue', centre/messages/dco: '1:overdue', centre/messages/dci: none }
  - dm: message.confirm 1 station=MON
  - expect: { ALB/messages: none, centre/messages/dco: none }
---
name: An assignment is confirmed in writing, and its sender judges each confirmation
line: ../lines/reference.line.yaml
clauses: ['All. 2, 2.3.2']
steps:
  - dco: message.prescription ALB,MON "Marcia a vista sul PL di Borgonovo" 2351
  - dm: message.confirm 1 station=ALB
    refused: All. 2, 2.3.2
    because: confirmation-not-written
  - dco: message.accept 1 ALB
    refused: All. 2, 2.3.2
    because: nothing-to-accept
  - dco: message.reject 1 "Manca" ALB
    refused: All. 2, 2.3.2
    because: nothing-to-accept
  - dm: message.confirm 1 "Praticherò la marcia a vista al 2351" ALB
  - dm: message.confirm 1 "Inteso" MON
  - wait: 10m
  - expect: { centre/messages/dco: '1:accept', ALB/messages: none }
  - roc: message.accept 1 ALB
    refused: All. 2, 2.3.2
    because: not-the-sender
  - roc: message.reject 1 "Incompleta" MON
    refused: All. 2, 2.3.2
    because: not-the-sender
  - dco: message.accept 1
    refused: true
    because: which-post
  - dco: message.reject 1 "Incompleta"
    refused: true
    because: which-post
  - dco: message.accept 1 ALB
  - dco: message.reject 1 "Ripetere per esteso"
  - expect: { centre/messages/dco: none, MON/messages: '1:reminded' }
  - wait: 3m
  - expect: { centre/messages/dco: '1:overdue' }
  - dm: message.confirm 1 "Praticherò la marcia a vista al 2351" MON
  - expect: { centre/messages/dco: '1:accept' }
  - dco: message.accept 1
  - expect: { centre/messages/dco: none }
  - dco: message.accept 1
    refused: true
    because: message-not-under-way
  - dco: message.reject 1 "Tardi"
    refused: true
    because: message-not-under-way
---
name: Slowdowns, pantographs and speed limits are assignments that change nothing in the system
line: ../lines/reference.line.yaml
clauses: ['All. 2, 2.3.3']
steps:
  - dco: message.slowdown ALB 68 71 30
    refused: All. 2, 2.3.3
    because: extent-not-on-line
  - dco: message.pantographs ALB 12 12
    refused: All. 2, 2.3.3
    because: extent-not-on-line
  - roc: message.slowdown ALB 10 11.5 30
    refused: true
  - dco: message.slowdown ALB 10 11.5 30 line=1
    says: the DCI does
  - dco: message.pantographs MON 12 11
  - dco: message.speed-limit ALB 2351 80
  - dm: message.confirm 1 station=ALB
    refused: All. 2, 2.3.3
    because: confirmation-not-written
  - dm: message.confirm 2 station=MON
    refused: All. 2, 2.3.3
    because: confirmation-not-written
  - dm: message.confirm 3 "Prescriverò 80 km/h al treno 2351" ALB
  - expect: { centre/messages/dco: '3:accept', ALB/messages: '1:receive' }
