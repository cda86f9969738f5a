# A policy in format 1, as its first release read it. Never edit this file: it must keep loading.
version: 1
mode: enforce
onError: block
timeoutMs: ${TIMEOUT_MS:-5000}
maxReasks: 2
limits: { maxChars: 100000, maxDepth: 32 }

input:
  - guard: prompt_injection_detector
    threshold: 0.5
  - guard: pii_redactor
    reversible: true
    restoreInTools: [send_*]
    extraEntities: [DATE_OF_BIRTH]
  - guard: lakera_guard
    apiKey: ${LAKERA_API_KEY}
    baseUrl: http://127.0.0.1:1
    mode: observe
    timeoutMs: 50

output:
  - guard: secrets
    patterns: { ACME_KEY: "acme_[a-z]{8}" }
  - guard: pii_redactor
    replace: { CREDIT_CARD: mask }
    allow: [help@example.org]
  - guard: content_filter
    keywords: [project bluefinch]
    onFail: fix
  - guard: url_policy
    allowedHosts: [example.org]

tool:
  - guard: tool_policy
    deny: [delete_*]
    untrusted: [read_mail]
    sensitive: [send_mail]

toolResult:
  - guard: spotlighting
    method: delimit
