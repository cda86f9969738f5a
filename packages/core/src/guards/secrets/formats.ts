/** A kind of token that its shape gives away. */
export interface TokenFormat {
  readonly label: string;
  readonly pattern: RegExp;
  /** What else can have this shape, and is told apart by how it is spelt. */
  readonly unless?: 'placeholder' | 'name';
}

/** Every format has an unbroken run of at least this many letters, digits and `_-+/~`. */
export const SHORTEST_RUN = 16;

// The first format that fits names the token. None may have a capturing group or a flag.
export const FORMATS: readonly TokenFormat[] = [
  // AI providers
  { label: 'ANTHROPIC_KEY', pattern: /sk-ant-[\w-]{20,}/, unless: 'placeholder' },
  { label: 'OPENROUTER_KEY', pattern: /sk-or-v1-[\da-f]{32,}/ },
  {
    label: 'OPENAI_KEY',
    pattern: /sk-(?:proj|svcacct|admin|None)-[\w-]{20,}/,
    unless: 'placeholder',
  },
  { label: 'LANGFUSE_KEY', pattern: /sk-lf-[\da-f-]{36}/ },
  { label: 'API_KEY', pattern: /(?<!-)sk-[\w-]{20,}|sk_[\da-f]{48}/, unless: 'name' },
  { label: 'HUGGING_FACE_TOKEN', pattern: /(?:hf|api_org)_[A-Za-z\d]{30,40}/, unless: 'name' },
  { label: 'GROQ_KEY', pattern: /gsk_[A-Za-z\d]{48,}/ },
  { label: 'XAI_KEY', pattern: /xai-[A-Za-z\d]{60,}/ },
  { label: 'PERPLEXITY_KEY', pattern: /pplx-[A-Za-z\d]{40,}/ },
  { label: 'REPLICATE_TOKEN', pattern: /r8_[A-Za-z\d]{37}/ },
  { label: 'CEREBRAS_KEY', pattern: /csk-[a-z\d]{48}/ },
  { label: 'NVIDIA_KEY', pattern: /nvapi-[\w-]{60,}/ },
  { label: 'TOGETHER_KEY', pattern: /tgp_v1_[\w-]{43}/ },
  { label: 'PINECONE_KEY', pattern: /pcsk_\w{60,}/ },
  { label: 'LANGSMITH_KEY', pattern: /lsv2_(?:pt|sk)_[\da-f]{32}_[\da-f]{10}/ },
  { label: 'TAVILY_KEY', pattern: /tvly-(?:dev-|prod-)?[A-Za-z\d]{32}[\w-]*/ },

  // Clouds. A signed URL shows the id of its key on purpose.
  { label: 'AWS_ACCESS_KEY', pattern: /A[KS]IA(?<!(?:Credential|AWSAccessKeyId)=....)[A-Z\d]{16}/ },
  {
    label: 'AWS_BEDROCK_KEY',
    pattern: /(?:ABSKQmVkcm9ja0FQSUtleS|bedrock-api-key-)[A-Za-z\d+/]{60,}=*/,
  },
  { label: 'GOOGLE_API_KEY', pattern: /AIza[\w-]{35}(?![\w-]{8})[\w-]*/ },
  { label: 'GOOGLE_OAUTH_SECRET', pattern: /GOCSPX-[\w-]{28}/ },
  { label: 'GOOGLE_OAUTH_TOKEN', pattern: /ya29\.(?:c\.)?[\w-]{30,}/ },
  { label: 'AZURE_CLIENT_SECRET', pattern: /[\w~.]{3}[78]Q~[\w~.-]{31,34}/ },
  { label: 'ALIBABA_ACCESS_KEY', pattern: /LTAI[A-Za-z\d]{20}/ },
  { label: 'DIGITALOCEAN_TOKEN', pattern: /do[opr]_v1_[\da-f]{64}/ },
  { label: 'HEROKU_KEY', pattern: /HRKU-[\w-]{36,}/, unless: 'placeholder' },
  { label: 'FLY_TOKEN', pattern: /fo1_[\w-]{43}|fm2_[A-Za-z\d+/]{100,}=*/ },
  { label: 'NETLIFY_TOKEN', pattern: /nf[pcoub]_[A-Za-z\d]{36}/ },
  { label: 'SUPABASE_KEY', pattern: /sbp_[\da-f]{40}|sb_secret_[\w-]{31,}/, unless: 'placeholder' },
  {
    label: 'PLANETSCALE_TOKEN',
    pattern: /pscale_(?:tkn|pw|oauth)_[\w-]{32,}/,
    unless: 'placeholder',
  },
  { label: 'DATABRICKS_TOKEN', pattern: /dapi[\da-f]{32}(?:-\d)?/ },
  { label: 'TERRAFORM_TOKEN', pattern: /[A-Za-z\d]{14}\.atlasv1\.[\w-]{60,}/ },
  { label: 'PULUMI_TOKEN', pattern: /pul-[\da-f]{40}/ },
  { label: 'TAILSCALE_KEY', pattern: /tskey-[a-z]{3,8}-[A-Za-z\d]{8,20}-[A-Za-z\d]{20,}/ },

  // Code hosts and package registries
  { label: 'GITHUB_TOKEN', pattern: /gh[pousr]_[A-Za-z\d]{30,}/ },
  { label: 'GITHUB_TOKEN', pattern: /github_pat_\w{40,}/, unless: 'placeholder' },
  {
    label: 'GITLAB_TOKEN',
    pattern: /gl(?:pat|dt|rt|ptt|cbt|oas|soat|ft|agent)-[\w-]{20,}(?:\.\d\d\.[a-z\d]{9})?/,
    unless: 'placeholder',
  },
  { label: 'ATLASSIAN_TOKEN', pattern: /AT(?:AT|CT)T3[\w=-]{60,}|ATBB[A-Za-z\d]{32}/ },
  { label: 'CIRCLECI_TOKEN', pattern: /CCI(?:PAT|PRJ)_[A-Za-z\d]{22}_[\da-f]{40}/ },
  { label: 'NPM_TOKEN', pattern: /npm_[A-Za-z\d]{36}/ },
  { label: 'PYPI_TOKEN', pattern: /pypi-Ag[\w-]{50,}/ },
  { label: 'RUBYGEMS_KEY', pattern: /rubygems_[\da-f]{48}/ },
  { label: 'NUGET_KEY', pattern: /oy2[a-z\d]{43}/ },
  { label: 'DOCKER_TOKEN', pattern: /dckr_[po]at_[\w-]{27,}/, unless: 'placeholder' },
  { label: 'JFROG_KEY', pattern: /AKCp[A-Za-z\d]{69}|cmVmdGtu[A-Za-z\d]{56}/ },

  // Payment
  {
    label: 'STRIPE_KEY',
    pattern: /[sr]k_(?:live|test|prod)_[A-Za-z\d]{16,}/,
    unless: 'placeholder',
  },
  { label: 'WEBHOOK_SECRET', pattern: /whsec_[A-Za-z\d+/]{24,}=*/, unless: 'placeholder' },
  { label: 'SQUARE_TOKEN', pattern: /sq0(?:atp|csp)-[\w-]{22,}/ },
  { label: 'SHOPIFY_TOKEN', pattern: /shp(?:at|ca|pa|ss)_[\da-fA-F]{32}/ },
  { label: 'BRAINTREE_TOKEN', pattern: /access_token\$production\$[a-z\d]{16}\$[\da-f]{32}/ },

  // Chat and mail
  { label: 'SLACK_TOKEN', pattern: /(?:xoxe\.)?(?:xox[abcdeprs]|xapp)-\d{1,15}-[A-Za-z\d-]{10,}/ },
  {
    label: 'SLACK_WEBHOOK',
    pattern:
      /hooks\.slack\.com\/(?:services|workflows|triggers)\/(?:[A-Z\d]{6,20}\/){2,3}[A-Za-z\d]{20,}/,
    unless: 'placeholder',
  },
  {
    label: 'DISCORD_WEBHOOK',
    pattern: /discord(?:app)?\.com\/api\/webhooks\/\d{17,20}\/[\w-]{60,}/,
  },
  {
    label: 'DISCORD_TOKEN',
    pattern: /[MNO][\w-]{23,27}\.[\w-]{6}\.[\w-]{27,38}(?![\w-])/,
    unless: 'name',
  },
  { label: 'TELEGRAM_TOKEN', pattern: /(?:bot)?\d{8,10}:AA[\w-]{32,}/ },
  { label: 'TWILIO_KEY', pattern: /SK[\da-f]{32}/ },
  { label: 'SENDGRID_KEY', pattern: /SG\.[\w-]{20,24}\.[\w-]{39,}/ },
  { label: 'MAILGUN_KEY', pattern: /(?<![_-])key-[\da-f]{32}/ },
  { label: 'MAILCHIMP_KEY', pattern: /[\da-f]{32}-us\d{1,2}(?![_-])/ },
  { label: 'BREVO_KEY', pattern: /x(?:key|smtp)sib-[\da-f]{64}-[A-Za-z\d]{16}/ },
  { label: 'RESEND_KEY', pattern: /re_[A-Za-z\d]{8}_[A-Za-z\d]{24}/, unless: 'name' },

  // Work tools and monitoring
  { label: 'NOTION_TOKEN', pattern: /ntn_[A-Za-z\d]{46}|secret_[A-Za-z\d]{43}/, unless: 'name' },
  { label: 'LINEAR_KEY', pattern: /lin_(?:api|oauth)_[A-Za-z\d]{40,}/ },
  { label: 'FIGMA_TOKEN', pattern: /figd_[\w-]{40,}/, unless: 'placeholder' },
  { label: 'AIRTABLE_TOKEN', pattern: /pat[A-Za-z\d]{14}\.[\da-f]{64}/ },
  { label: 'HUBSPOT_TOKEN', pattern: /pat-(?:na|eu)\d-[\da-f-]{36}/ },
  { label: 'POSTMAN_KEY', pattern: /PMAK-[\da-f]{24}-[\da-f]{34}/ },
  { label: 'DROPBOX_TOKEN', pattern: /sl\.(?:u\.)?[\w-]{130,}/ },
  { label: 'SENTRY_TOKEN', pattern: /sntryu_[\da-f]{64}|sntrys_eyJ[\w+/=]{60,}/ },
  { label: 'GRAFANA_TOKEN', pattern: /glsa_[A-Za-z\d]{32}_[\da-f]{8}|glc_eyJ[A-Za-z\d+/]{32,}=*/ },
  { label: 'NEW_RELIC_KEY', pattern: /NRAK-[A-Z\d]{27}/ },

  // Secret stores and keys
  { label: 'VAULT_TOKEN', pattern: /hv[sbr]\.[\w-]{24,}/, unless: 'name' },
  { label: 'DOPPLER_TOKEN', pattern: /dp\.(?:pt|st|sa|ct)\.(?:[\w-]{2,35}\.)?[A-Za-z\d]{40,44}/ },
  { label: 'ONEPASSWORD_TOKEN', pattern: /ops_eyJ[\w+/-]{100,}=*/ },
  { label: 'PRIVATE_KEY', pattern: /AGE-SECRET-KEY-1[A-Z\d]{58}/ },
  // The first line of a PEM block in base64, as Kubernetes keeps it.
  {
    label: 'PRIVATE_KEY',
    pattern:
      /LS0tLS1CRUdJTiB(?:QUklWQVRFIEtF|SU0EgUFJJVkFURS|FQyBQUklWQVRF|PUEVOU1NIIFBS)[A-Za-z\d+/]{40,}=*/,
  },
  // Signed or encrypted. It starts no later than its run does, which keeps the search linear.
  {
    label: 'JWT',
    pattern: /eyJ(?<![_-]eyJ)[\w-]{10,}\.(?:e[wy][\w-]{8,}\.[\w-]*|[\w-]*(?:\.[\w-]{8,}){3})/,
  },
];
