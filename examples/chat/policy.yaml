# Edits apply to the next message.
input:
  - guard: prompt_injection_detector
  - guard: secrets
  - guard: pii_redactor
    reversible: true

output:
  - guard: secrets
  - guard: pii_redactor

tool:
  - guard: tool_policy
    untrusted: [read_mail]
    sensitive: [send_mail]

# Remove this guard, and the rule above
# still stops the poisoned e-mail.
toolResult:
  - guard: prompt_injection_detector
    onFail: fix
