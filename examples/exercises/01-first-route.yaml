title: { en: Your first route, it: Il primo itinerario }
teaches:
  en: Receive a train on its track and send it on, by setting routes.
  it: Ricevere un treno sul suo binario e farlo ripartire, comandando gli itinerari.
briefing:
  en: >-
    You are the DCO, and work the signals of this line from afar. Train 21301 is about to leave Acquabella.
    It calls at Belpoggio on track 2 and goes on to Cerretino by line 1, the upper one.

    Today nothing at Belpoggio is automatic: the train moves only on the routes that you set.
    To set one, click where it begins, then where it ends: A1 and a track to come in, a track and B1 to leave.
  it: >-
    Sei il DCO e comandi a distanza i segnali di questa linea. Il treno 21301 sta per partire da Acquabella.
    Ferma a Belpoggio sul binario 2 e prosegue per Cerretino sul binario di linea 1, quello in alto.

    Oggi a Belpoggio nulla è automatico: il treno si muove solo sugli itinerari che comandi tu.
    Per comandarne uno, fai clic dove inizia e poi dove termina: A1 e un binario per entrare, un binario e B1 per uscire.
start: '08:00'
timeLimit: 9m
passMark: 60
costs: { hint: 2, refusal: 2 }
trains: |
  train,place,arrival,departure,track
  21301,ACQ,,08:00:10,2
  ,BEL,08:03:10,08:04,2
  ,CER,08:08,,
script:
  - dco: auto-routing.suspend BEL
  - when: { ACQ/train/B1.1: 21301 }
    from: { en: DM of Acquabella, it: DM di Acquabella }
    says:
      en: 21301 has left. The track under it shows occupied, and its number follows it on your diagram.
      it: Il 21301 è partito. Il binario che percorre risulta occupato e il suo numero lo segue sul tuo sinottico.
  - after: received
    from: { en: Driver of 21301, it: Macchinista del 21301 }
    says:
      en: Running into Belpoggio. We are due away at 08:04.
      it: Stiamo entrando a Belpoggio. La partenza è alle 08:04.
objectives:
  - id: arrival
    title: { en: Let 21301 into Belpoggio, it: Far entrare il 21301 a Belpoggio }
    command: route.set BEL A1-2
    clause: 3.1.1.3
    points: 35
    hint:
      en: At Belpoggio click home signal A1, on the left of the upper line, then track 2. That is route A1-2.
      it: A Belpoggio fai clic sul segnale di protezione A1, a sinistra sul binario in alto, poi sul binario 2. È l'itinerario A1-2.
  - id: received
    title: { en: The train reaches track 2, it: Il treno arriva sul binario 2 }
    after: arrival
    when: { BEL/train/2: 21301 }
    points: 15
  - id: departure
    title: { en: Give it the way on to Cerretino, it: Dargli la via per Cerretino }
    shownAfter: arrival
    command: route.set BEL 2-B1
    clause: 3.1.1.3
    points: 35
    hint:
      en: At Belpoggio click the signal at the right end of track 2, then B1. That is route 2-B1.
      it: A Belpoggio fai clic sul segnale all'estremità destra del binario 2, poi su B1. È l'itinerario 2-B1.
  - id: away
    title: { en: The train leaves Belpoggio, it: Il treno lascia Belpoggio }
    after: departure
    when: { BEL/train/B1.1: 21301 }
    points: 15
penalties:
  - id: wrong-way
    title:
      en: A route to a track or a line that is not the train's
      it: Un itinerario per un binario che non è quello del treno
    command: route.set BEL A1-1|A1-3|A1-4|2-B2
    points: 10
solution:
  - give: route.set BEL A1-2
  - { give: route.set BEL 2-B1, after: received }
mistakes:
  - name: the wrong track first
    moves:
      - give: route.set BEL A1-1
      - give: route.set BEL A1-2
      - give: route.destroy BEL A1
      - give: route.set BEL A1-2
      - { give: route.set BEL 2-B1, after: received }
    loses: [wrong-way, refusals]
