title: { en: Handing a station over, it: Cessione di una stazione al DM }
teaches:
  en: Hand a station to its DM as a temporary gate, keep the consent to departures, and take it back.
  it: Cedere una stazione al DM come porta temporanea, conservare il consenso alle partenze e riprenderla in telecomando.
briefing:
  en: >-
    You are the DCO. Belpoggio is under remote control (J), with its automatic working off. A DM has come to work it
    locally for a few minutes, and will telephone. Train 21301 leaves Acquabella at 08:01 and calls there.
    Mind what is yours to command at each moment, and what is the DM's.
  it: >-
    Sei il DCO. Belpoggio è in telecomando (J), con gli automatismi esclusi. È arrivato un DM per comandarla sul posto
    per qualche minuto, e telefonerà. Il treno 21301 parte da Acquabella alle 08:01 e vi ferma.
    Bada a che cosa spetta a te in ogni momento, e che cosa al DM.
start: '08:00'
timeLimit: 12m
trains: |
  train,place,arrival,departure,track
  21301,ACQ,,08:01,2
  ,BEL,08:04,08:04:30,2
  ,CER,08:08,,
script:
  - dco: auto-routing.suspend BEL
  - { id: late, at: 7m }
  - id: request
    at: 10s
    from: &dm { en: DM of Belpoggio, it: DM di Belpoggio }
    says:
      en: I am at the panel, and no train is near. I want to work the station as a temporary gate.
      it: Sono al banco e non ci sono treni in approccio. Chiedo di esercitare la stazione come porta temporanea.
  - id: taken
    after: handed
    when: { ACQ/circuit/B1.2: free, BEL/locking/A1: none }
    wait: 8s
    dm: regime.select BEL SPT
    from: *dm
    says: { en: The SPT lamp is steady. I have the station., it: Lampada SPT a luce fissa. Ho la stazione. }
  - id: asked
    after: taken
    when: { BEL/consent/B1: requested }
    from: *dm
    says: { en: I have set the departure of 21301 for Cerretino., it: Ho formato la partenza del 21301 per Cerretino. }
  - id: leaving
    after: away
    when: { BEL/circuit/B1: free }
    wait: 10s
    from: *dm
    says:
      en: 21301 has gone and everything is normal. I want to give the station back and leave.
      it: Il 21301 è partito e tutto è normale. Chiedo di restituire la stazione e andare via.
  - id: returned
    after: [back, leaving]
    wait: 8s
    dm: regime.select BEL J
    from: *dm
    says:
      en: The J lamp is steady. It is yours, and nobody is here any more. Let it run by itself as usual.
      it: Lampada J a luce fissa. È tua, e qui non resta nessuno. Può tornare a funzionare da sola come di consueto.
objectives:
  - id: handed
    title: { en: Let the DM take the station, it: Permettere al DM di prendere la stazione }
    command: regime.consent BEL SPT
    clause: 3.1.2
    points: 25
    hint:
      en: The DM's lever works only with your agreement. Select Belpoggio and consent to SPT.
      it: La leva del DM ha effetto solo con il tuo comando concordante. Seleziona Belpoggio e dai il consenso a SPT.
  - id: consent
    title: { en: Do your part in the departure, it: Fare la tua parte nella partenza }
    after: taken
    command: departure.consent BEL B1
    clause: 3.1.2
    points: 25
    hint:
      en: In SPT the DM sets routes, but a starting signal waits for you. When it is requested, consent to the departure at B1.
      it: In SPT gli itinerari sono del DM, ma il segnale di partenza attende te. Alla richiesta, dai il consenso alla partenza da B1.
  - id: away
    title: { en: 21301 leaves Belpoggio by 08:07, it: Il 21301 lascia Belpoggio entro le 08:07 }
    after: consent
    before: late
    when: { BEL/train/B1.1: 21301 }
    points: 10
  - id: back
    title: { en: Let the DM give the station back, it: Permettere al DM di restituire la stazione }
    after: taken
    shownAfter: leaving
    command: regime.consent BEL J
    clause: 3.1.1.3
    points: 25
    hint: { en: Select Belpoggio and consent to J., it: Seleziona Belpoggio e dai il consenso a J. }
  - id: automatic
    title: { en: Leave it ready for the next train, it: Lasciarla pronta per il prossimo treno }
    after: returned
    command: auto-routing.resume BEL
    clause: 3.1.1.3
    points: 15
    hint: { en: Select Belpoggio and resume its automatic working., it: Seleziona Belpoggio e ripristina gli automatismi. }
penalties:
  - id: not-yours
    title:
      en: Commanding routes or points in a station that the DM was working
      it: Comando di itinerari o deviatoi in una stazione esercitata dal DM
    command: [route.set BEL, route.destroy BEL, point.move BEL]
    when: { BEL/regime: SPT }
    attempted: true
    clause: 3.1.2
    points: 15
solution:
  - { give: regime.consent BEL SPT, after: request }
  - { give: departure.consent BEL B1, after: asked }
  - { give: regime.consent BEL J, after: leaving }
  - { give: auto-routing.resume BEL, after: returned }
mistakes:
  - name: setting the DM's route, and leaving the consent to the automatic working
    moves:
      - { give: regime.consent BEL SPT, after: request }
      - { give: route.set BEL A1-2, after: taken }
      - give: auto-routing.resume BEL
    loses: [not-yours, consent, away, back, automatic]
