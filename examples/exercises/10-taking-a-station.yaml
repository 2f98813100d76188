title: { en: Taking a station as its DM, it: Prendere una stazione da DM }
teaches:
  en: "The handover from the other side: take a station from remote control, pass a train, and give it back."
  it: "La cessione vista dall'altra parte: togliere una stazione dal telecomando, far passare un treno e restituirla."
briefing:
  en: >-
    You are the DM, just arrived at Belpoggio, which is under remote control (J). The DCO will ask you to work it as a
    temporary gate. Train 21301 leaves Acquabella at 08:02, calls on your track 2 and goes on to Cerretino.
    Change regime only when no train is approaching or on a route.
  it: >-
    Sei il DM, appena arrivato a Belpoggio, che è in telecomando (J). Il DCO ti chiederà di esercitarla come porta
    temporanea. Il treno 21301 parte da Acquabella alle 08:02, ferma sul tuo binario 2 e prosegue per Cerretino.
    Cambia regime solo senza treni in approccio o sugli itinerari.
trainee: dm BEL
start: '08:00'
timeLimit: 12m
trains: |
  train,place,arrival,departure,track
  21301,ACQ,,08:02,2
  ,BEL,08:05,08:05:30,2
  ,CER,08:09,,
script:
  - id: offered
    at: 10s
    dco: regime.consent BEL SPT
    from: &dco { en: DCO, it: DCO }
    says: { en: You have my consent to SPT. Take the station., it: Hai il mio consenso a SPT. Prendi la stazione. }
  - id: wanted-back
    after: departure
    when: { BEL/consent/B1: granted, BEL/train/2: 21301 }
    dco: regime.consent BEL J
    from: *dco
    says:
      en: You have my consent to J. Give me the station back as soon as you properly can.
      it: Hai il mio consenso a J. Restituiscimi la stazione appena è regolare farlo.
objectives:
  - id: taken
    title: { en: Take the station, it: Prendere la stazione }
    command: regime.select BEL SPT
    clause: 3.1.2
    points: 25
    hint: { en: Once the DCO has consented turn the regime lever to SPT., it: Avuto il consenso del DCO porta la leva di regime su SPT. }
  - id: arrival
    title: { en: Receive 21301, it: Ricevere il 21301 }
    after: taken
    command: route.set BEL A1-2
    clause: 3.1.2
    points: 20
    hint: { en: The routes are now yours. Set A1-2., it: Ora gli itinerari spettano a te. Forma A1-2. }
  - id: departure
    title: { en: Give it the way on to Cerretino, it: Dargli la via per Cerretino }
    after: taken
    command: route.set BEL 2-B1
    clause: 3.1.2
    points: 20
    hint:
      en: Set 2-B1. That asks the DCO for the consent, and the signal clears when it comes.
      it: Forma 2-B1. Così chiedi il consenso al DCO, e il segnale si dispone a via libera quando arriva.
  - id: away
    title: { en: The train is clear of the station, it: Il treno ha lasciato la stazione }
    after: departure
    when: { BEL/train/B1.1: 21301, BEL/circuit/B1: free }
    points: 10
  - id: returned
    title: { en: Give the station back, it: Restituire la stazione }
    after: away
    command: regime.select BEL J
    clause: 3.1.1.3
    points: 25
    hint: { en: Turn the regime lever to J., it: Porta la leva di regime su J. }
penalties:
  - id: train-approaching
    title: { en: Changing regime with a train approaching, it: Cambio di regime con un treno in approccio }
    command: regime.select BEL
    when: { BEL/announcement/A1: 'on' }
    clause: 3.2.1
    points: 20
  - id: train-on-route
    title: { en: Changing regime with a train on a route, it: Cambio di regime con un treno su un itinerario }
    command: regime.select BEL
    unless: { BEL/route/A1-2: [idle, registered, locked], BEL/route/2-B1: idle }
    clause: 3.2.1
    points: 20
  - id: dco-shut-out
    title: { en: Shutting the DCO out without cause, it: Esclusione del DCO senza motivo }
    command: regime.select BEL EDCO
    clause: 3.1.3
    points: 15
solution:
  - { give: regime.select BEL SPT, after: offered }
  - give: route.set BEL A1-2
  - { give: route.set BEL 2-B1, when: { BEL/train/2: 21301 } }
  - { give: regime.select BEL J, after: [away, wanted-back] }
mistakes:
  - name: giving it back with the departure set
    moves:
      - { give: regime.select BEL SPT, after: offered }
      - give: route.set BEL A1-2
      - { give: route.set BEL 2-B1, when: { BEL/train/2: 21301 } }
      - { give: regime.select BEL J, after: wanted-back, wait: 20s }
    loses: [train-on-route, returned]
  - name: taking it in front of the train
    moves:
      - { give: regime.select BEL SPT, when: { ACQ/train/B1.2: 21301 } }
      - { give: route.set BEL 2-B1, when: { BEL/train/2: 21301 } }
      - { give: regime.select BEL J, after: [away, wanted-back] }
    loses: [train-approaching, arrival]
