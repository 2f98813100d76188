# Who holds the area. Disp. 52/2001 says nothing of shifts, so these refusals cite no clause.
name: Any DCO commands until one takes duty, and then only that one
line: ../lines/reference.line.yaml
steps:
  - { dco: shift.request, as: DCO 2, refused: true, because: nobody-on-duty }
  - { dco: line.close CAS B1, as: DCO 2 }
  - { dco: line.reopen CAS B1, as: DCO 2, confirm: false }
  - { dco: shift.take, as: DCO 1 }
  - { dco: command.confirm $token, as: DCO 2, refused: true, because: not-on-duty }
  - { dco: route.set DOS A1-2, as: DCO 2, refused: true, because: not-on-duty }
  - { dco: shift.take, as: DCO 2, refused: true, because: area-held }
  - { dco: shift.request, as: DCO 1, refused: true, because: already-on-duty }
  - { dco: route.set DOS A1-2, as: DCO 1 }
  - { dco: shift.request, as: DCO 2 }
  - expect: { CAS/line/B1: closed, DOS/route/A1-2: locked }
---
name: The area passes when both have signed, without the command that waited to be confirmed
line: ../lines/reference.line.yaml
steps:
  - { dco: shift.take, as: DCO 1 }
  - { dco: signals.inhibit CAS A1, as: DCO 1 }
  - { dco: shift.request, as: DCO 2 }
  - { dco: shift.accept, as: DCO 2, refused: true, because: no-handover }
  - { dco: shift.offer, as: DCO 2, refused: true, because: not-the-holder }
  - { dco: shift.offer "DCO 9", as: DCO 1, refused: true, because: unknown-dco }
  - { dco: shift.offer list=00000000, as: DCO 1, refused: true, because: list-changed }
  - { dco: shift.offer "DCO 2" "Inhibited for an inspection", as: DCO 1 }
  - { dco: shift.accept, as: DCO 3, refused: true, because: no-handover }
  - { dco: signals.allow CAS A1, as: DCO 1, confirm: false }
  - { dco: shift.accept, as: DCO 2 }
  - { dco: command.confirm $token, as: DCO 2, refused: true, because: nothing-to-confirm }
  - { dco: command.confirm $token, as: DCO 1, refused: true, because: not-on-duty }
  - expect: { CAS/inhibition/A1: 'on' }
  - { dco: signals.allow CAS A1, as: DCO 2 }
---
name: What comes into force between the signatures does not pass unseen, and a route does not count
line: ../lines/reference.line.yaml
steps:
  - { dco: shift.take, as: DCO 1 }
  - { dco: shift.offer, as: DCO 1 }
  - { dco: line.close CAS B1, as: DCO 1 }
  - { dco: shift.accept, as: DCO 2, refused: true, because: list-changed }
  - { dco: shift.offer, as: DCO 1 }
  - { dco: route.set DOS A1-2, as: DCO 1 }
  - { dco: shift.accept, as: DCO 2 }
---
name: Either side cancels a handover
line: ../lines/reference.line.yaml
steps:
  - { dco: shift.take, as: DCO 1 }
  - { dco: shift.request, as: DCO 2 }
  - { dco: shift.offer, as: DCO 1 }
  - { dco: shift.cancel, as: DCO 3, refused: true, because: nothing-to-cancel }
  - { dco: shift.cancel, as: DCO 2 }
  - { dco: shift.accept, as: DCO 2, refused: true, because: no-handover }
  - { dco: shift.offer, as: DCO 1 }
  - { dco: shift.cancel, as: DCO 1 }
  - { dco: shift.accept, as: DCO 2, refused: true, because: no-handover }
---
name: A fixed terminal passes to the next person, who signs with another surname
line: ../lines/reference.line.yaml
steps:
  - dco: shift.take surname=Morning
  - dco: shift.offer surname=Morning
  - { dco: shift.accept, refused: true, because: same-signer }
  - { dco: shift.accept surname=Morning, refused: true, because: same-signer }
  - dco: shift.accept surname=Afternoon
---
name: A DCO who ends duty is shown what stays in force, and the notes reach the next
line: ../lines/reference.line.yaml
steps:
  - { dco: shift.take, as: DCO 1 }
  - { dco: signals.inhibit CAS A1, as: DCO 1 }
  - { dco: shift.end, as: DCO 2, refused: true, because: not-the-holder }
  - { dco: shift.end "Inspection until noon", as: DCO 1, says: 'Castellina: Signals inhibited at A1' }
  - { dco: shift.take, as: DCO 2, says: 'DCO 1: Inspection until noon' }
---
name: The ROC reassigns the area, and the new holder signs the list before commanding
line: ../lines/reference.line.yaml
steps:
  - { roc: shift.reassign "No answer", refused: true, because: nobody-on-duty }
  - { dco: shift.take, as: DCO 1 }
  - { dco: shift.request, as: DCO 2 }
  - { dco: shift.reassign "No answer" "DCO 2", as: DCO 2, refused: true, because: role }
  - { roc: shift.reassign "No answer" "DCO 9", refused: true, because: unknown-dco }
  - { roc: shift.reassign "No answer" "DCO 1", refused: true, because: already-on-duty }
  - { roc: shift.reassign "No answer" "DCO 2", says: DCO 1 loses the area }
  - { dco: route.set CAS A1-2, as: DCO 1, refused: true, because: not-on-duty }
  - { dco: route.set CAS A1-2, as: DCO 2, refused: true, because: list-not-signed }
  - { dco: shift.offer, as: DCO 2, refused: true, because: list-not-signed }
  - { dco: shift.cancel, as: DCO 2, refused: true, because: nothing-to-cancel }
  - { dco: shift.accept, as: DCO 2 }
  - { dco: route.set CAS A1-2, as: DCO 2 }
  - { dco: shift.offer, as: DCO 2 }
  - { roc: shift.reassign "Taken ill", says: Nobody will be on duty }
  - { dco: shift.accept, as: DCO 1, refused: true, because: no-handover }
  - { dco: route.set DOS A1-2, as: DCO 1 }
