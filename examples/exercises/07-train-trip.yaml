title: { en: Two train trips, it: Due train trip }
teaches:
  en: Tell a trip by faulty equipment from a signal passed at stop, before you let either train go on.
  it: Distinguere un train trip per guasto da un indebito superamento, prima di far ripartire ciascun treno.
briefing:
  en: >-
    You are the DCO, and the automatic working has the routes. Train 21301 is leaving Belpoggio for Cerretino, and 21302
    will stand at Cerretino until 08:09. When SCMT trips a train, its driver calls you. Before any restart you must find
    out, as far as you can, whether a signal was passed at stop. If one was, the train stays where it is until the ROC
    has looked into it and called you.
  it: >-
    Sei il DCO e gli itinerari sono agli automatismi. Il treno 21301 è in partenza da Belpoggio per Cerretino, e il 21302
    sosterà a Cerretino fino alle 08:09. Quando l'SCMT comanda un train trip, il macchinista ti chiama. Prima di ogni
    ripresa della corsa devi accertare, per quanto puoi, se è stato superato un segnale a via impedita. In tal
    caso il treno resta fermo finché il ROC non ha fatto i suoi accertamenti e ti ha chiamato.
start: '08:00'
timeLimit: 12m
trains: |
  train,place,arrival,departure,track
  21301,BEL,,08:00:10,2
  ,CER,08:03:10,08:03:40,
  ,DOR,08:07,,
  21302,CER,08:01,08:09,3
  ,BEL,08:12,,
script:
  - { when: { BEL/train/B1.1: 21301 }, fault: 21301 false-trip }
  - id: first-call
    when: { train/21301/restart: requested }
    from: { en: Driver of 21301, it: Macchinista del 21301 }
    says:
      en: Tripped on the open line, at a block signal that I saw clear. We are standing, and I have sent you my report.
      it: Train trip in linea, a un segnale di blocco che ho visto a via libera. Siamo fermi e vi ho trasmesso la comunicazione.
  - { after: first-call, wait: 1m30s, fault: 21302 ignore-red }
  - { id: tripped, when: { train/21302/alarm/trip: raised } }
  - id: second-call
    when: { train/21302/restart: requested }
    from: { en: Driver of 21302, it: Macchinista del 21302 }
    says:
      en: Tripped as we left Cerretino. It must be the same fault as the other train's. May I go on?
      it: Train trip in partenza da Cerretino. Sarà lo stesso guasto dell'altro treno. Posso ripartire?
  - id: enquiry
    after: second-call
    wait: 1m
    from: { en: ROC, it: ROC }
    says:
      en: The driver of 21302 admits that he started against signal 3A. Nothing is damaged, and a spare driver who was on board has taken over. You may close the case.
      it: Il macchinista del 21302 ammette di essere partito con il segnale 3A a via impedita. Nessun danno, e lo ha sostituito un macchinista che era a bordo. Puoi chiudere il caso.
objectives:
  - id: first
    title: { en: Deal with the call of 21301, it: Dare seguito alla chiamata del 21301 }
    after: first-call
    within: 2m
    command: restart.authorise 21301
    clause: IEAT 26.8.3
    points: 25
    hint:
      en: The centre has no alarm of a signal passed at stop for 21301. Authorise it to restart, and read the prescription before confirming.
      it: Per il 21301 non c'è allarme di indebito superamento. Autorizza la ripresa della corsa e leggi la prescrizione prima di confermare.
  - id: running
    title: { en: 21301 reaches Cerretino, it: Il 21301 arriva a Cerretino }
    after: first
    when: { CER/train/2: 21301 }
    points: 10
  - id: noticed
    title: { en: Find out why 21302 was tripped, it: Accertare la causa del train trip del 21302 }
    after: tripped
    before: reviewed
    command: train-alarm.acknowledge 21302 overrun
    clause: IEAT 26.8.3
    points: 20
    hint:
      en: Do not take the driver's word. Look at the alarms of 21302, and acknowledge the one that tells you.
      it: Non fidarti della parola del macchinista. Guarda gli allarmi del 21302 e riconosci quello che te lo dice.
  - id: reviewed
    title: { en: Settle the matter, it: Definire il caso }
    after: enquiry
    command: overrun.review 21302
    clause: IEAT 26.8.3
    points: 20
    hint:
      en: Select train 21302 and close the case of the signal passed at stop.
      it: Seleziona il treno 21302 e chiudi il caso di indebito superamento.
  - id: second
    title: { en: Deal with the call of 21302, it: Dare seguito alla chiamata del 21302 }
    after: enquiry
    command: restart.authorise 21302
    clause: IEAT 26.8.3
    points: 25
    hint: { en: With the case closed you can authorise 21302 to restart., it: Chiuso il caso puoi autorizzare la ripresa della corsa del 21302. }
penalties:
  - id: unchecked
    title:
      en: Authorising the restart of a train that had passed a signal at stop, as if it were a fault
      it: Autorizzazione alla ripresa della corsa dopo un indebito superamento, come se fosse un guasto
    command: restart.authorise 21302
    before: enquiry
    attempted: true
    clause: IEAT 26.8.3
    points: 25
    fails: true
solution:
  - { give: restart.authorise 21301, after: first-call, wait: 20s }
  - { give: train-alarm.acknowledge 21302 overrun, after: second-call }
  - { give: overrun.review 21302, after: enquiry }
  - give: restart.authorise 21302
mistakes:
  - name: taking the second driver's word
    moves:
      - { give: restart.authorise 21301, after: first-call, wait: 20s }
      - { give: restart.authorise 21302, after: second-call }
      - { give: overrun.review 21302, after: enquiry }
      - give: restart.authorise 21302
    loses: [unchecked, noticed]
