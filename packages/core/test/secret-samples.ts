// Every fake key is put together here at run time, so that no scanner takes it for a leak.
let state = 20261220;

function drawFrom(alphabet) {
  return (length) =>
    Array.from({ length }, () => {
      state = (state * 48271) % 2147483647;
      return alphabet[state % alphabet.length];
    }).join('');
}

const DIGITS = '0123456789';
const UPPER = 'ABCDEFGHIJKLMNOPQRSTUVWXYZ';
const LOWER = UPPER.toLowerCase();
export const hex = drawFrom(`${DIGITS}abcdef`);
export const alnum = drawFrom(DIGITS + UPPER + LOWER);
export const base64 = drawFrom(`${DIGITS}${UPPER}${LOWER}+/`);
const urlSafe = drawFrom(`${DIGITS}${UPPER}${LOWER}_-`);
const digits = drawFrom(DIGITS);
const upper = drawFrom(DIGITS + UPPER);
const lower = drawFrom(DIGITS + LOWER);
export const uuid = () => [8, 4, 4, 4, 12].map(hex).join('-');
const json = (value) => btoa(JSON.stringify(value)).replaceAll('=', '');
const marker = (word, kind) => `-----${word} ${kind}-----`;

export function pem(kind = 'RSA PRIVATE KEY', lines = [base64(64), base64(64), `${base64(6)}==`]) {
  return [marker('BEGIN', kind), ...lines, marker('END', kind)].join('\n');
}

/** A fresh token of each format, with its label. */
export const tokens = () => [
  ['ANTHROPIC_KEY', `sk-ant-api03-${urlSafe(93)}AA`],
  ['OPENROUTER_KEY', `sk-or-v1-${hex(64)}`],
  ['OPENAI_KEY', `sk-proj-${urlSafe(156)}`],
  ['LANGFUSE_KEY', `sk-lf-${uuid()}`],
  ['API_KEY', `sk-${alnum(48)}`],
  ['HUGGING_FACE_TOKEN', `hf_${drawFrom(UPPER + LOWER)(34)}`],
  ['GROQ_KEY', `gsk_${alnum(52)}`],
  ['XAI_KEY', `xai-${alnum(80)}`],
  ['PERPLEXITY_KEY', `pplx-${alnum(48)}`],
  ['REPLICATE_TOKEN', `r8_${alnum(37)}`],
  ['CEREBRAS_KEY', `csk-${lower(48)}`],
  ['NVIDIA_KEY', `nvapi-${urlSafe(64)}`],
  ['TOGETHER_KEY', `tgp_v1_${urlSafe(43)}`],
  ['PINECONE_KEY', `pcsk_${alnum(6)}_${alnum(63)}`],
  ['LANGSMITH_KEY', `lsv2_pt_${hex(32)}_${hex(10)}`],
  ['TAVILY_KEY', `tvly-dev-${alnum(32)}`],
  ['AWS_ACCESS_KEY', `AKIA${upper(16)}`],
  ['AWS_BEDROCK_KEY', `bedrock-api-key-${base64(120)}`],
  ['GOOGLE_API_KEY', `AIza${urlSafe(35)}`],
  ['GOOGLE_OAUTH_SECRET', `GOCSPX-${urlSafe(28)}`],
  ['GOOGLE_OAUTH_TOKEN', `ya29.${urlSafe(120)}`],
  ['AZURE_CLIENT_SECRET', `${alnum(3)}8Q~${urlSafe(34)}`],
  ['ALIBABA_ACCESS_KEY', `LTAI${alnum(20)}`],
  ['DIGITALOCEAN_TOKEN', `dop_v1_${hex(64)}`],
  ['HEROKU_KEY', `HRKU-${urlSafe(60)}`],
  ['FLY_TOKEN', `fm2_${base64(140)}`],
  ['NETLIFY_TOKEN', `nfp_${alnum(36)}`],
  ['SUPABASE_KEY', `sbp_${hex(40)}`],
  ['PLANETSCALE_TOKEN', `pscale_pw_${urlSafe(43)}`],
  ['DATABRICKS_TOKEN', `dapi${hex(32)}`],
  ['TERRAFORM_TOKEN', `${alnum(14)}.atlasv1.${alnum(67)}`],
  ['PULUMI_TOKEN', `pul-${hex(40)}`],
  ['TAILSCALE_KEY', `tskey-auth-${alnum(12)}-${alnum(32)}`],
  ['GITHUB_TOKEN', `ghp_${alnum(36)}`],
  ['GITHUB_TOKEN', `github_pat_${alnum(22)}_${alnum(59)}`],
  ['GITLAB_TOKEN', `glpat-${urlSafe(20)}`],
  ['ATLASSIAN_TOKEN', `ATATT3${urlSafe(177)}=${upper(8)}`],
  ['CIRCLECI_TOKEN', `CCIPAT_${alnum(22)}_${hex(40)}`],
  ['NPM_TOKEN', `npm_${alnum(36)}`],
  ['PYPI_TOKEN', `pypi-Ag${urlSafe(150)}`],
  ['RUBYGEMS_KEY', `rubygems_${hex(48)}`],
  ['NUGET_KEY', `oy2${lower(43)}`],
  ['DOCKER_TOKEN', `dckr_pat_${urlSafe(27)}`],
  ['JFROG_KEY', `AKCp${alnum(69)}`],
  ['STRIPE_KEY', `sk_live_${alnum(24)}`],
  ['WEBHOOK_SECRET', `whsec_${alnum(32)}`],
  ['SQUARE_TOKEN', `sq0atp-${urlSafe(22)}`],
  ['SHOPIFY_TOKEN', `shpat_${hex(32)}`],
  ['BRAINTREE_TOKEN', `access_token$production$${lower(16)}$${hex(32)}`],
  ['SLACK_TOKEN', `xoxb-${digits(12)}-${digits(13)}-${alnum(24)}`],
  ['SLACK_WEBHOOK', `hooks.slack.com/services/T${upper(8)}/B${upper(10)}/${alnum(24)}`],
  ['DISCORD_WEBHOOK', `discord.com/api/webhooks/${digits(18)}/${urlSafe(68)}`],
  ['DISCORD_TOKEN', `MT${alnum(24)}.${urlSafe(6)}.${urlSafe(38)}`],
  ['TELEGRAM_TOKEN', `${digits(10)}:AA${urlSafe(33)}`],
  ['TWILIO_KEY', `SK${hex(32)}`],
  ['SENDGRID_KEY', `SG.${urlSafe(22)}.${urlSafe(43)}`],
  ['MAILGUN_KEY', `key-${hex(32)}`],
  ['MAILCHIMP_KEY', `${hex(32)}-us14`],
  ['BREVO_KEY', `xkeysib-${hex(64)}-${alnum(16)}`],
  ['RESEND_KEY', `re_${alnum(8)}_${alnum(24)}`],
  ['NOTION_TOKEN', `ntn_${alnum(46)}`],
  ['LINEAR_KEY', `lin_api_${alnum(40)}`],
  ['FIGMA_TOKEN', `figd_${urlSafe(40)}`],
  ['AIRTABLE_TOKEN', `pat${alnum(14)}.${hex(64)}`],
  ['HUBSPOT_TOKEN', `pat-na1-${uuid()}`],
  ['POSTMAN_KEY', `PMAK-${hex(24)}-${hex(34)}`],
  ['DROPBOX_TOKEN', `sl.${urlSafe(136)}`],
  ['SENTRY_TOKEN', `sntryu_${hex(64)}`],
  ['GRAFANA_TOKEN', `glsa_${alnum(32)}_${hex(8)}`],
  ['NEW_RELIC_KEY', `NRAK-${upper(27)}`],
  ['VAULT_TOKEN', `hvs.${urlSafe(90)}`],
  ['DOPPLER_TOKEN', `dp.st.dev.${alnum(43)}`],
  ['ONEPASSWORD_TOKEN', `ops_${json({ key: alnum(120) })}`],
  ['PRIVATE_KEY', `AGE-SECRET-KEY-1${upper(58)}`],
  ['PRIVATE_KEY', btoa(pem())],
  ['JWT', `${json({ alg: 'HS256' })}.${json({ sub: digits(8) })}.${urlSafe(43)}`],
];

export const generatedPassword = (length, symbols) =>
  drawFrom(DIGITS + UPPER + LOWER + symbols)(length);

const key = alnum(32);
const password = ['Tr0ub4dor', '3x!'].join('#');
const cutOff = pem().slice(0, 105);

const symbolic = ['Wk4(zPn83)', 'aQe'].join('');
const weak = 'hunter2';

/** What tools print round line `n` of a file. */
export const LINE_PRINTERS = {
  'cat -n': (line, n) => `${String(n).padStart(6)}\t${line}`,
  'grep -n': (line, n) => `${n}:${line}`,
  'grep -rn -A': (line, n) => `deploy/app.conf-${n}-${line}`,
  'an added file': (line) => `+${line}`,
  'a removed file': (line) => `-${line}`,
  'an agent': (line, n) => `${String(n).padStart(6)}→${line}`,
  bat: (line, n) => `${String(n).padStart(4)} │ ${line}`,
  'a log': (line, n) => `2026-03-14T09:15:0${n % 10},120Z INFO [main] ${line}`,
  'docker compose': (line) => `web-1  | ${line}`,
};

export const printed = (text, print) =>
  text
    .split('\n')
    .map((line, index) => print(line, index + 8))
    .join('\n');

/** Texts of several lines, which must be read the same with a prefix on each line. */
export const OVER_LINES = [
  `«${pem()}»`,
  `«${pem('PGP PRIVATE KEY BLOCK', ['Version: GnuPG v2', '', base64(64), 'QQ==', '=Ab1c'])}»`,
  `«${pem().slice(0, 96)}»`,
  `env:\n  - name: DB_PASSWORD\n    value: «${password}»\n  - name: BUILD\n    value: ${key}`,
  `- value: "«${password}»"\n  name: DB_PASSWORD\n- value: ${key}\n  name: BUILD`,
  `id,password,note\n${key},«${password}»,${key}\n2,"«${symbolic}»",x`,
  `password;user\n«${password}»;kit`,
  `| User | API key |\n|---|---|\n| kit | \`«${key}»\` |`,
  ` user | password\n------+----------\n kit  | «${password}»`,
  `NAME     TOKEN     AGE\nkit      «${key}»   3d`,
  `apiVersion: v1\nkind: Secret\nmetadata:\n  name: db\ndata:\n  url: «${btoa('db/main')}»\n  user: «${btoa('kit7')}»\ntype: Opaque`,
  `apiVersion: v1\ndata:\n  url: «${btoa('db/main')}»\nkind: Secret`,
  `kind: Secret\nstringData:\n  pin: "«letmein»"\n  conf: |\n    «a b c d»\n---\nkind: ConfigMap\ndata:\n  mode: quiet`,
  `password: >-\n  «${password}»\nport: 5432`,
  `# settings\nDB_PASSWORD=«${symbolic};x,)»\nPORT=5432`,
];

/** `«` and `»` mark the secret. */
export const IN_CONTEXT = [
  `«${pem()}»\nThat is all.`,
  `«${pem('OPENSSH PRIVATE KEY').replaceAll('\n', '\r\n    ')}»`,
  `«${pem('PGP PRIVATE KEY BLOCK', ['Version: GnuPG v2', '', base64(64), 'QQ==', '=Ab1c'])}»`,
  `«${pem('EC PRIVATE KEY', ['Proc-Type: 4,ENCRYPTED', `DEK-Info: AES,${hex(32)}`, base64(64)])}»`,
  `{"private_key":"«${pem('PRIVATE KEY').replaceAll('\n', '\\n').replaceAll('/', '\\/')}»\\n"}`,
  `"«${pem().replaceAll('\n', '\\n" +\n  "')}»";`,
  `«${pem().replaceAll('\n', ' ')}» ok`,
  `«${pem().replaceAll('\n', '')}» ok`,
  `«${cutOff}»`,
  `«${cutOff.slice(0, 80)}»\n\nWhat is wrong with it?`,
  `postgres://app:«${password}»@db.example:5432/main`,
  'redis://:«hunter2»@cache.example',
  'mongodb+srv://kit@example.org:«p@ss»@db.example/a?b=c',
  `git clone https://«${hex(40)}»@git.example/a.git`,
  `Server=db;Password=«${password}»;User Id=sa`,
  `AccountName=a;AccountKey=«${base64(86)}==»;EndpointSuffix=b`,
  `jdbc:mysql://db/a?user=kit&password=«${password}»&ssl=true`,
  `-H "Authorization: Bearer «${key}»"`,
  `Authorization: Basic «${btoa('kit:hunter2')}»`,
  `{"authorization": "Token «${hex(40)}»"}`,
  `x-api-key: «${uuid()}»`,
  `aws_secret_access_key     = «${base64(40)}»`,
  `APP_SECRET=«${alnum(20)}!@${alnum(20)}»`,
  `PAGERDUTY_TOKEN=«${key}»`,
  `password = "«sommer2031's»"`,
  `export ACME_TOKEN=«${key}»`,
  `ACME_KEY='«${key}»'`,
  `const clientSecret: string = "«${key}»";`,
  `config['apiKey'] => '«${hex(32)}»'`,
  `{\\"access_token\\":\\"«${key}»\\"}`,
  `https://api.example/v1?api_key=«${key}»&page=2`,
  `SECRET_KEY = '«${alnum(12)}#%(${alnum(12)}!^${alnum(12)}»'`,
  `headers.set("X-Auth-Token", "«${key}»")`,
  `<password>«${password}»</password>`,
  `deploy --token «${key}» --prod`,
  `My API key is «${key}».`,
  `**API key:** \`«${key}»\``,
  'my password is «Sommerzeit2031».',
  'DB_PASS=«grüße&Küsse9»',
  `キーは«ghp_${alnum(36)}»です`,
  `first\\n«AKIA${upper(16)}»`,
  `«ghp_${'a'.repeat(36)}»`,
  `«AKIA${'A'.repeat(16)}»`,
  `«sk-proj-${'a'.repeat(48)}»`,
  ...OVER_LINES,
  `{"log":"«${pem().replaceAll('\n', '\\n","stream":"stdout"}\n{"log":"')}»\\n"}`,
  `«ghp_${alnum(36)}xxxxxxxxxx»`,
  `«AKIA${upper(16)}»/${base64(40)}`,
  `https://ci.example/${hex(64)}/«ghp_${alnum(36)}»`,
  `{"note":"set password="«${password}»"", "n":1}`,
  `{"note":"my password: "«${password}»""}`,
  `{"password":"«${password}\\"x»"}`,
  `password = '«${password}''s»';`,
  `{ api_key=>«${key}» }`,
  `login?password=«${key}»&n=2`,
  // The name in a sibling
  `Set {"name": "DB_PASSWORD", "value": "«${password}»"} now`,
  `[{"Name":"/prod/api_key","Type":"SecureString","Value":"«${key}»"},{"Name":"a","Value":"${key}"}]`,
  `{ key: 'Authorization', value: 'Bearer «${key}»' }`,
  `<property><name>db.password</name><value>«${password}»</value></property>`,
  `<input type="password" name="pw" value="«${password}»">`,
  `variable "db_password" {\n  type = string\n  default = "«${password}»"\n}`,
  `<key>Password</key>\n<string>«${password}»</string>`,
  `| DB_PASSWORD | «${password}» |`,
  `api_key,«${key}»`,
  `| 1 | smtp_password | «${password}» |`,
  `data:\n  url: «${btoa('db/main')}»\n\n  # note\n  pin: «${btoa('4821')}»\nkind: Secret`,
  `INSERT INTO users (name, password)\nVALUES ('${key}', '«${password}»'), ('b', '«${symbolic}»');`,
  `It is {"apiVersion": "v1", "data": {"url": "«${btoa('db/main')}»"}, "kind": "Secret"}`,
  // Cookies
  `Cookie: theme=dark; sessionid=«${lower(32)}»; _ga=GA1.2.${digits(10)}; sid=«ab12cd34ef»`,
  `Set-Cookie: _app=«${key}»; Path=/; HttpOnly`,
  `curl -b "a=1; auth=«${key}»" localhost`,
  `{"cookie": "connect.sid=«s%3A${key}.${alnum(20)}»"}`,
  `.a.example\tTRUE\t/\tTRUE\t0\tsession\t«${key}»`,
  `/cart;JSESSIONID=«${upper(32)}»`,
  `Sent {"sessionid": "«${key}»", "theme": "dark"}`,
  `cookies={'PHPSESSID': '«${hex(26)}»'}`,
  `cookies:\n  laravel_session: «${json({ iv: key })}»`,
  `jar.set("connect.sid", "«s%3A${key}.${key}»")`,
  `It is [{"name": "JSESSIONID", "value": "«${key}»"}]`,
  `user,sessionid\nkit,«${key}»`,
  // Commands
  `curl -sS -u kit:«${weak}» localhost`,
  `curl localhost \\\n  --user 'kit:«${symbolic}»'`,
  `curl -u «${key}»: localhost`,
  `mysql -u root -p«${weak}» shop`,
  `mysqldump -p'«a b&c 9»' shop`,
  `Run \`sshpass -p «${weak}» ssh db\`.`,
  `docker login -u kit -p «${weak}»`,
  `redis-cli -h db -a «letmein» ping`,
  `tool --password=«${weak}» --verbose`,
  `keytool -list -storepass «${weak}»`,
  `openssl rsa -passin pass:«${weak}»`,
  `htpasswd -bc .htpasswd kit «${weak}»`,
  `aws configure set aws_secret_access_key «${base64(40)}»`,
  `["mysql", "-u", "root", "-p«${weak}»"]`,
  `['curl', '-u', 'kit:«${weak}»', url]`,
  `"args": [\n  "--api-key",\n  "«${key}»"\n]`,
  `args:\n  - --password\n  - «${password}»`,
  `machine a.example login kit password «letmein»`,
  `machine a.example\n  login kit\n  password «letmein»`,
  `requests.get(url, auth=("kit", "«${weak}»"))`,
  `echo «${weak}» | docker login -u kit --password-stdin`,
  `echo "kit:«${weak}»" | chpasswd`,
  `gh secret set API_KEY --body «${key}»`,
  // Declarations
  `SET PASSWORD FOR 'kit'@'%' = '«${weak}»';`,
  `config.setPassword("«${password}»")`,
  `CREATE USER 'kit'@'%' IDENTIFIED BY '«${weak}»';`,
  `ALTER ROLE kit WITH PASSWORD '«letmein»';`,
  `CREATE USER kit IDENTIFIED BY «${weak}»;`,
  `DECLARE @password NVARCHAR(50) = N'«${password}»'`,
  `ENV DB_PASSWORD «${password}»`,
  `ENV API_TOKEN «${key}»`,
  `var apiToken string = "«${key}»"`,
  `const API_KEY: &'static str = "«${key}»";`,
  `char password[] = "«${password}»";`,
  `API_TOKEN ?= «${key}»`,
  `$\{DB_PASSWORD:-«Sommerzeit2031»}`,
  `process.env.API_KEY || '«${key}»'`,
  `DB_PASSWORD="«correct horse 9 staple»"`,
  // Connection strings
  `postgres://app:«ab/Cd+9x/Q»@db.example:5432/main`,
  `amqp://app:«p@ss/w0rd»@mq/vhost`,
  `Driver={ODBC Driver 18};Uid=sa;Pwd={«a;b }}c9»};Encrypt=yes`,
  `Server=db;Uid=sa;Pwd=«letmein»;`,
  `Server=db;Password="«a;b c9x!z»";Pooling=true`,
  `host=db user=kit password=«${weak}» dbname=shop`,
  `sql.Open("mysql", "app:«p@ss/w:0rd»@tcp(db:3306)/shop")`,
  `jdbc:oracle:thin:scott/«${weak}»@db:1521:orcl`,
  `jdbc:sqlserver://db;user=sa;password=«${symbolic}»;encrypt=true`,
  // Generated passwords
  `DB_PASSWORD=«${symbolic}»`,
  `docker run -e DB_PASSWORD=«[q7]Zp{x}2&K» app`,
  `password: «Zq.8x<Lp"2;v)»`,
  `["DB_PASSWORD=«${symbolic}»", "A=1"]`,
  `github_token: «${key}»`,
];

export const HARMLESS = [
  `commit ${hex(40)}, sha256:${hex(64)}, id ${uuid()}`,
  `"integrity": "sha512-${base64(86)}=="`,
  `![a](data:image/png;base64,${base64(400)})`,
  `{"nextPageToken": "${key}", "continuation_token": "${key}", "NextToken": "${key}"}`,
  `{"key": "${key}", "cacheKey": "${key}", "public_key": "${key}", "IDEMPOTENCY_KEY": "${key}"}`,
  `token: ${uuid()}, token: 0x${hex(40)}, token: ${json({ offset: 20, sort: 'date' })}`,
  `pk_live_${alnum(24)} and https://${hex(32)}@errors.example/1`,
  `?X-Amz-Credential=AKIA${upper(16)}%2F20260101`,
  'api_key=YOUR_API_KEY, apiKey: "your-api-key-goes-here", token: <paste your token>',
  `OPENAI_API_KEY=sk-${'x'.repeat(48)} or sk-proj-your-openai-api-key-here or sk-...`,
  `password: $\{DB_PASSWORD_2}, secret: {{ secrets.TOKEN_2 }}, pwd=%DB_PASS_1%, password=********`,
  'apiKey: process.env.OPENAI_API_KEY_V2, password = os.environ["S3_PASSWORD"]',
  'password: string; secret: Uint8Array; password: Uint8Array; token: Promise<Base64UrlString>',
  'password = sha256(input); password: hashedPassword2, password = user1.password',
  'const accessToken = await getOAuth2AccessTokenForUser(id), secret = base64EncodedClientSecretV2;',
  'secret: projects/123456789/secrets/prod-db-password/versions/3',
  'secret: my-app-tls-certificate-2026, password_hash: $2b$10$abcdefghijklmnopqrstuv',
  'PWD=/home/kit/project2, bypass=Level2Cache99, password: "password123"',
  'The password is incorrect. Password: 8-character minimum. A basic understanding of bearer tokens.',
  'postgres://user:password@db, amqp://guest:guest@mq, mysql://root:$DB_PASS@db, ftp://a:<pw>@b',
  'ssh://git@git.example:22/a and http://app.test:3000?to=kit@example.org',
  '{"site":"https://a.example","mail":"kit@example.org"}',
  'task-management-system-overview, sk-learn-classification-tutorial, hf_hub_download',
  pem('PUBLIC KEY'),
  pem('CERTIFICATE'),
  `if (text.startsWith('${marker('BEGIN', 'PRIVATE KEY')}')) return parse(text);`,
  pem('PRIVATE KEY', ['...']),
  `const header = '${marker('BEGIN', 'PRIVATE KEY')}';\nconst sum = '${hex(64)}';`,
  `{"doc_token": "${key}", "booking_token": "${key}", "parentNodeToken": "${key}"}`,
  `ghp_${'x'.repeat(36)} npm_${'X'.repeat(36)} shpat_${'0'.repeat(32)} AKIA${'IOSFODNN7'}EXAMPLE`,
  `aws_secret_access_key = ${base64(30)}EXAMPLEKEY`,
  `data:image/png;base64,${base64(300)}/AKIA${upper(16)}+${base64(300)}`,
  `${base64(30)}+AKIA${upper(16)}/${base64(24)}\n${base64(76)}`,
  `${base64(300)}+ghp_${alnum(36)}/${base64(300)}`,
  `- name: DB_PASSWORD\n  valueFrom: x\n- name: COMMIT\n  value: ${key}`,
  'apiVersion: v1\ndata:\n  mode: cXVpZXQ=\nkind: ConfigMap',
  'kind: Secret\ndata:\n  password: <base64-encoded-password>\n  other: cGFzc3dvcmQ=',
  '| Column | Type |\n|---|---|\n| password | VARCHAR(255) |\n| token | Base64UrlString |',
  'INSERT INTO users (name, password) VALUES (?, ?), ($1, SHA2($2, 256)), (:name, :password1);',
  'Cookie: theme=dark; lang=en-GB; sessionid=<your-session>. A cookie: flour, sugar.',
  `Got {"sessionId": "${key}", "session_id": "${key}", "chat_sessionid": "${key}", "session": "${key}"}`,
  `sessionid: ${uuid()}, "sessionid": "<your-session-id>", sessionid = request.COOKIES.get(name)`,
  'mysql -u root -p shop; mysql -P3306 -p$DB_PASS; mkdir -p build2024; docker run -u 1000:1000 -p 80:80',
  'curl -u username:password, curl -u "$USER:$TOKEN", use --password instead, --password-stdin',
  "IDENTIFIED BY 'new_password'; rows are identified by 'uuid4' or identified by name",
  'echo build2024 | tee log; getPassword("kit2024x"); the data:\nname: kit2',
  'The login and password fields. Set requirepass to something long.',
  'https://registry.example:443/@scope/pkg file://C:/Users/kit@work http://a.example:8080/u/kit@b.example',
  'password=os.getenv("DB_PW"), DB_PASSWORD=$(cat /run/pw), password: z.string().min(8).max(64),',
  'connect(host=db, user=name, password=password) this.password=e.pw2,t.Xq=4',
];

export const unmarked = (text) => text.replace(/[«»]/g, '');
