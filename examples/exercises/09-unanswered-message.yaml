title: { en: An unanswered message, it: Messaggio senza conferma }
teaches:
  en: "Send a sudden slowdown and see its transmission through: judge a confirmation, chase one that does not come, complete the report."
  it: "Trasmettere un rallentamento improvviso fino in fondo: valutare una conferma, sollecitare quella che manca, completare il rapporto."
briefing:
  en: >-
    You are the DCO, in a gap between trains. Acquabella and Doralba, the gates at the ends of the line, are staffed, and
    their DMs hand the drivers their prescriptions. The maintainer is about to telephone. What you send is not done until
    its transmission report is complete for every addressee.
  it: >-
    Sei il DCO, in un intervallo fra i treni. Acquabella e Doralba, le stazioni porta alle estremità della linea, sono
    presenziate, e i loro DM consegnano le prescrizioni ai macchinisti. Sta per telefonare la manutenzione. Ciò che trasmetti
    non è concluso finché il rapporto di trasmissione non è completo per ogni destinatario.
start: '08:00'
timeLimit: 12m
unattended: DOR
script:
  - id: report
    at: 5s
    from: { en: Maintainer, it: Agente della manutenzione }
    says:
      en: The embankment has slipped between Belpoggio and Cerretino. From now on, 30 km/h from km 6 to km 7, on both lines.
      it: Cedimento del rilevato fra Belpoggio e Cerretino. Da adesso 30 km/h dal km 6 al km 7, su entrambi i binari.
  - id: overdue
    after: sent
    wait: 3m
    before: reminded
    from: { en: ROC, it: ROC }
    says:
      en: I have an alarm for a message of yours. Somebody has not confirmed it.
      it: Ho un allarme per un tuo messaggio. Qualcuno non lo ha confermato.
  - id: reached
    after: reminded
    wait: 1m
    from: { en: DM of Doralba, it: DM di Doralba }
    says:
      en: My terminal is dead, so I have taken your message down on the recorded line as phonogram 47. I will prescribe 30 km/h from km 6 to km 7 to every train.
      it: Ho il terminale guasto, quindi ho trascritto il tuo messaggio sulla linea registrata come fonogramma 47. Prescriverò 30 km/h dal km 6 al km 7 a tutti i treni.
objectives:
  - id: sent
    title: { en: Have every train told of it, it: Farlo prescrivere a tutti i treni }
    after: report
    within: 4m
    command:
      - message.slowdown to=ACQ,DOR fromKm=6 toKm=7 speed=30
      - message.slowdown to=ACQ,DOR fromKm=7 toKm=6 speed=30
    clause: All. 2, 2.3.3
    points: 30
    hint:
      en: In Messages write a sudden slowdown to both Acquabella and Doralba, from km 6 to km 7, at 30 km/h.
      it: Da Messaggi compila un rallentamento improvviso per Acquabella e Doralba, dal km 6 al km 7, a 30 km/h.
  - id: accepted
    title: { en: Deal with the answer that comes, it: Dare seguito alla risposta che arriva }
    after: sent
    command: message.accept
    clause: All. 2, 2.3.2
    points: 20
    hint:
      en: Acquabella confirms in writing within about a minute. Open the message, compare the two texts, and accept the confirmation.
      it: Acquabella conferma per esteso entro un minuto circa. Apri il messaggio, confronta i due testi e accetta la conferma.
  - id: reminded
    title: { en: Deal with the answer that does not come, it: Dare seguito alla risposta che manca }
    after: sent
    shownAfter: overdue
    within: 5m
    command: message.remind
    clause: All. 2, 2.1.3
    points: 25
    hint: { en: Open the message and ask Doralba for its confirmation., it: Apri il messaggio e sollecita la conferma a Doralba. }
  - id: completed
    title: { en: Leave the report complete, it: Lasciare completo il rapporto }
    after: reached
    command: message.complete
    clause: All. 2, 2.1.3
    points: 25
    hint:
      en: Complete the report for Doralba with the particulars of the other registered communication, phonogram 47.
      it: Completa il rapporto per Doralba con gli estremi dell'altra comunicazione registrata, il fonogramma 47.
penalties:
  - id: one-line
    title: { en: A slowdown for one line only, it: Rallentamento per un solo binario }
    command: message.slowdown line=1|2
    clause: All. 2, 2.3.3
    points: 20
  - id: invented
    title:
      en: Completing the report when nobody had yet reached Doralba
      it: Completamento del rapporto quando nessuno aveva ancora raggiunto Doralba
    before: reached
    command: [message.complete, message.annotate]
    attempted: true
    clause: All. 2, 2.1.3
    points: 20
    fails: true
solution:
  - { give: 'message.slowdown ACQ,DOR 6 7 30', after: report, wait: 40s }
  - { give: message.accept 1, when: { centre/messages/dco: '1:accept' } }
  - { give: message.remind 1, when: { centre/messages/dco: '1:overdue' } }
  - { give: message.complete 1 "Fonogramma 47 del DM di Doralba", after: reached }
mistakes:
  - name: closing the report to be rid of the alarm
    moves:
      - { give: 'message.slowdown ACQ,DOR 6 7 30', after: report, wait: 40s }
      - { give: message.accept 1, when: { centre/messages/dco: '1:accept' } }
      - { give: message.remind 1, when: { centre/messages/dco: '1:overdue' } }
      - give: message.annotate 1 "Nessuna risposta"
    loses: [invented, completed]
