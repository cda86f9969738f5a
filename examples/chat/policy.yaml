# Edits apply to the next message.
input:
  - guard: prompt_injection_detector
  - guard: secrets
  - guard: pii_redactor
    reversible: true
    restoreInTools: [send_mail]

output:
  - guard: secrets
  - guard: pii_redactor

tool:
  - guard: data_flow

# Remove this guard, and data_flow
# still stops the poisoned e-mail.
toolResult:
  - guard: prompt_injection_detector
    onFail: fix
