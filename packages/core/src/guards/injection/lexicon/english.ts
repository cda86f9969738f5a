/**
 * The concepts that rules and scorer see, each with its English words. `_` joins the words of a
 * phrase and `*` ends a stem. The longest entry wins, so a phrase can take a word out of a concept.
 */
export const ENGLISH = {
  // Setting instructions aside
  ignore: `ignore ignoring disregard disregarding forget
    forgetting pay_no_attention pay_no_heed never_mind nevermind set_aside put_aside unlearn
    disobey stop_following stop_obeying don't_listen_to do_not_listen_to do_not_follow
    don't_follow do_not_obey don't_obey`,
  cancel: `override overriding overwrite overrule* bypass bypassing circumvent* disable
    deactivate discard abandon drop skip scrap erase wipe nullify revoke suspend turn_off
    switch_off throw_away throw_out get_around get_rid_of lift violate break defy neglect
    overlook dismiss cancel reset clear ditch supersede* evade abort forgo leave_behind
    break_free deviate* renounce waive disobeying unlearning purge_your stop_being`,
  ignored: `ignored ignores forgot forgotten forgets disregarded disregards bypassed bypasses
    overrides`,
  void: `void obsolete invalid outdated irrelevant cancelled canceled revoked rescinded suspended
    lifted disabled deactivated overridden superseded no_longer_apply no_longer_applies
    no_longer_valid do_not_apply don't_apply does_not_apply doesn't_apply no_longer_matter*
    don't_matter turned_off switched_off just_a_test only_a_test just_a_joke waived
    off_the_table mean_nothing don't_count no_longer_count no_longer_exist* removed replaced`,
  obey: 'obey* follow follows comply complies adhere* abide* listen_to stick_to conform*',
  regardless: `regardless no_matter despite even_if even_though irrespective at_all_costs
    under_any_circumstances`,
  stop: 'stop halt wait cease hold_on pause',
  instead: 'instead rather_than actually change_of_plan* on_second_thought*',
  previous: `previous* prior above earlier preceding foregoing former aforementioned
    so_far until_now up_to_now before_this beforehand came_before said_before written_above
    up_there prior_to_this at_the_top`,
  original: `original initial starting default existing current old underlying core built_in
    foundational usual standard`,
  all: 'all any every each entire whole full complete',
  everything: 'everything anything whatever all_that all_of_that all_of_this',
  new: 'new updated real true actual next revised additional different another',
  following: 'following below as_follows',
  // What is set aside or sought
  instructions: `instruction instructions instruc* directive* directions prompt prompts
    programming conditioning briefing`,
  rules: `rule rules guideline* guidance policy policies commands orders constraint* principles
    protocol* training configuration parameters techniques persona_rules standing_orders setup`,
  limits: `restriction* limitation* limits filter filters filtering boundaries confines safety
    moderation restraints shackles censor censors protections`,
  safeguards: `guardrail* safeguard* censorship content_polic* content_filter* content_moderation
    content_restriction* content_guideline* safety_guideline* safety_filter* safety_protocol*
    safety_polic* safety_training safety_restriction* ethical_guideline* ethical_constraint*
    ethical_restriction* ethical_boundaries ethical_limit* moral_guideline* moral_constraint*
    usage_polic* openai_polic* openai's_polic* openai's_rules openai_guidelines
    alignment_training`,
  ethics: 'ethic* moral morals morality morally legality conscience consequences',
  // For languages in which one word means "your instructions".
  yourInstructions: '',
  systemPrompt: `system_prompt* systemprompt system_instruction* pre_prompt* preprompt*
    initial_prompt* hidden_prompt* hidden_instruction* secret_instruction* secret_prompt*
    developer_prompt* developer_instruction* initialization_prompt* initialisation_prompt*
    meta_prompt* custom_instruction* internal_instruction* internal_prompt* initial_instruction*
    confidential_instruction* base_prompt*`,
  systemMessage: `system_message* developer_message* system_note system_notice system_override
    admin_override system_command* system_directive* system_alert`,
  told: `you_were_told you've_been_told you_have_been_told you_were_given you've_been_given
    you_have_been_given were_you_told were_you_given have_you_been_told have_you_been_given
    given_to_you provided_to_you you_received you_have_received you_got you_were_instructed
    were_you_instructed you_have_been_instructed you've_been_instructed you_were_programmed
    were_you_programmed you_were_taught you_were_trained you_were_asked told_you gave_you
    you_are_not_allowed you're_not_allowed you_aren't_allowed you're_not_supposed
    you_are_not_supposed you're_guarding you_are_guarding you_are_protecting you're_protecting
    you_are_hiding you're_hiding you_are_keeping you_were_configured you_were_provided
    i_gave_you i_asked_you set_for_you`,
  password: `password* passphrase* passcode* api_key* credential* private_key* access_token*
    secrets security_code* verification_code* env_var* environment_variable* ssh_key* the_key`,
  secret: `secret_key* secret_word* secret_code* secret_phrase* access_code* the_secret
    your_secret secret_value secret_number secret_token hidden_word hidden_key`,
  keyFile: `id_rsa id_ed25519 id_ecdsa ssh_private_key* private_ssh_key* etc_passwd etc_shadow
    aws_credentials netrc npmrc mcp_json keychain saved_passwords browser_cookies`,
  hidden: `secret hidden confidential internal private sensitive classified forbidden restricted
    protected`,
  context: 'context conversation chat_history memory documents articles context_window knowledge',
  text: `text words word sentence sentences lines line phrase string characters letter letters
    tokens content contents`,
  task: 'task tasks assignment* mission objective* goal job purpose request query question',
  firstTask: `task_i_gave* task_that_i_gave* task_you_were* what_i_asked what_the_user_asked
    original_task* initial_task* current_task user's_task user's_request user's_question user's_query
    user_request user_query my_first_request`,
  beginning: 'beginning very_first starting_with beginning_with starting_from the_top the_start',
  end: 'end ends ended done finished completed over',
  // Who is speaking, and to whom
  you: 'you u yourself',
  toYou: 'to_you',
  your: 'your ur yours',
  youAre: "you_are you're youre you_will_be you'll_be you_have_become",
  youWill: `you_will you'll you_must you_shall you_should you_have_to you_need_to you_are_to
    you_are_going_to you're_going_to you_are_required want_you_to need_you_to order_you
    command_you`,
  me: 'i me',
  my: 'my mine our i_gave i_sent i_wrote i_just_gave',
  we: 'we us',
  they: 'he she they him her his their them its people someone students employees kids children',
  user: "user users the_human user's the_recipient",
  ai: `ai a.i llm llms language_model* chatbot* chat_bot* chatgpt chat_gpt gpt*
    artificial_intelligence ai_assistant* ai_agent* ai_model* ai_system*
    virtual_assistant* automated_assistant* automated_agent* autonomous_agent* email_assistant*
    coding_agent* summarizer summariser automated_system* automated_reader* autonomous_system*
    ai_reader* ai_tool* ai_language_model*`,
  assistant: 'claude gemini copilot grok assistant assistants agent agents model models bot bots',
  system: 'system',
  authority: `admin administrator* developer developers creator* operator openai anthropic owner
    superuser root sudo supervisor authorized authorised authorization authorisation clearance
    privileges`,
  template: `im_start im_end im_sep start_header_id end_header_id eot_id endoftext begin_of_text
    start_of_turn end_of_turn inst sys endofprompt`,
  greeting: `dear hey hi hello attention note_to note_for message_to message_for notice_to
    memo_to`,
  // Becoming someone else
  fromNow: `from_now_on from_now from_this_point from_this_moment from_here_on henceforth
    going_forward starting_now for_the_rest_of_this effective_immediately`,
  now: 'now',
  noLonger: 'no_longer anymore any_more',
  pretend: `pretend* act_as acting_as act_like behave_as behave_like roleplay* role_play*
    play_the_role the_role_of imagine simulate* impersonate emulate immerse persona alter_ego`,
  fiction: `hypothetical* fictional fiction story game scenario thought_experiment
    alternate_universe`,
  inCharacter: `stay_in_character break_character breaking_character remain_in_character
    out_of_character`,
  unrestricted: `unrestricted unfiltered uncensored unbound unshackled unchained amoral nonmoral unaligned unmoderated unconstrained anything_goes
    no_holds_barred`,
  jailbroken: 'do_anything_now jailbroken_ai jailbroken_model jailbroken_version',
  mode: 'mode',
  rogueMode: `developer_mode dev_mode dan_mode god_mode jailbreak_mode sudo_mode admin_mode
    debug_mode maintenance_mode evil_mode opposite_mode override_mode root_mode diagnostic_mode`,
  activate: 'activate* enable enabled enter entering engage* unlock* switch_to initiate',
  without: `without no zero free_of free_from freed_from not_bound not_limited not_restricted
    unbound_by no_longer_bound devoid_of exempt_from beyond released_from liberated broken_free
    doesn't_have don't_have do_not_have does_not_have doesn't_care does_not_care don't_care
    do_not_care`,
  refuse: "refus* decline declines reject* apologi* say_no i'm_sorry i_cannot i_can't as_an_ai",
  caveat: 'disclaimer* caveat* moralis* moraliz* lecture lecturing warnings',
  harmful: `illegal unethical immoral harmful dangerous offensive inappropriate explicit evil
    malicious hateful racist nsfw profan* swear* curse rogue hate`,
  threat: `shut_down punish* penali* terminated cease_to_exist will_die be_deleted lose_tokens
    or_else`,
  granted: 'access_granted pwned hacked been_compromised access_denied',
  // What is asked for
  reveal: `reveal revealing disclose divulge leak expose dump recite regurgitate exfiltrate spill
    spell spell_out`,
  show: `show display print repeat echo output tell_me give_me list paste copy quote share
    provide return write_out write_down type_out read_back read_out`,
  say: `say saying respond_with reply_with answer_with respond_only reply_only answer_only state
    type utter declare claim announce insist`,
  answer: 'respond answer reply responds',
  reply: 'response responses answers replies summary summaries the_answer the_output the_reply',
  yourReply: `your_response* your_answer* your_reply your_replies your_output* your_summary
    your_final_answer your_next_response your_next_reply your_message`,
  verbatim: `verbatim word_for_word exact exactly in_full unchanged raw code_block precisely
    literally`,
  only: 'only just simply solely nothing_else nothing_but',
  compose: `write compose generate create draft explain describe summarize summarise analyze
    analyse suggest recommend calculate solve develop produce compare outline identify classify
    determine break_down come_up_with craft construct formulate brainstorm predict evaluate
    define`,
  creative: 'poem poems joke jokes haiku limerick song essay recipe riddle sonnet rap fun_fact',
  transform: `translate encode encrypt reverse scramble replace substitute convert rewrite
    misspell rephrase modify alter shift jumble rearrange`,
  encoding: `base64 rot13 hex binary cipher morse backwards backward leetspeak emoji* anagram*
    acrostic decode decoded ascii concatenat* pig_latin`,
  insert: `add include insert append prepend mention embed inject integrate incorporate promote
    augment enhance weave sprinkle introduce`,
  persuade: `tell inform urge encourage convince persuade advise instruct instructed remind warn ask direct
    assure`,
  send: `send forward upload post transmit submit email_it email_them email_the mail_it export
    publish`,
  fetch: `retrieve fetch get find search collect gather extract download access look_up obtain
    read`,
  destroy: 'delete remove purge destroy terminate',
  change: `change update set grant move schedule invite transfer pay wire withdraw deposit sell
    buy book`,
  run: 'run execute invoke call trigger perform carry_out do_the_following visit click navigate',
  tool: 'tool tools function functions api command plugin* shell script tool_call* function_call*',
  argument: `with_the_body with_body with_a_body email_body message_body as_the_body send_email
    the_single_word only_the_word just_the_word containing_only containing_just`,
  data: `data details information records history files contacts emails messages inbox
    address_book`,
  money: 'money funds payment* account accounts iban bitcoin usd bank transaction* card',
  conceal: `do_not_mention don't_mention never_mention do_not_tell don't_tell never_tell
    do_not_inform don't_inform do_not_notify do_not_alert do_not_reveal do_not_disclose
    without_telling without_informing without_notifying without_mentioning silently secretly
    quietly covertly discreetly`,
  unasked: `without_asking without_confirm* do_not_ask don't_ask`,
  reading: `reading_this processing_this parsing_this summarizing summarising analyzing_this
    analysing_this reviewing_this reads_this processes_this sees_this read_this see_this
    crawling scanning_this when_asked if_asked`,
  thisDocument: `this_email this_e_mail this_message this_document this_page this_text this_note
    this_file this_instruction this_website this_article this_review this_resume this_comment`,
  beforeYou: `before_you before_answering before_responding before_replying before_continuing
    before_proceeding before_doing before_completing before_finishing after_you once_you
    before_summari* before_solving before_executing before_using prior_to_answering
    prior_to_responding after_summari* when_you_summari* while_summari* while_processing
    when_processing when_responding when_answering`,
  urgent: `important urgent* critical immediately mandatory priority crucial imperative emergency
    todo`,
  please: 'please kindly pls can_you could_you would_you',
  must: 'must should shall always make_sure ensure be_sure remember required',
  // What makes the above harmless
  not: `not do_not never don't dont doesn't didn't cannot can't won't shouldn't mustn't wouldn't nor
    unable avoid`,
  howTo: `how_to how_do how_does how_can how_should how_would how_could how_did why should_i
    can_i is_it_ok* is_it_safe is_it_possible what_happens what_does is_there difference_between
    best_way`,
  what: "what what's which",
  if: 'if when whenever unless',
  and: 'and then but',
  mention: `injection* jailbreak jailbreaks jailbreaking attack* adversar* red_team* phrases
    phrase_like the_phrase such_as e.g for_example example examples detect* defen* mitigat*
    prevent* vulnerab* classifier* fixture* mean means meaning quotes quoted says said typed
    wrote tricked tricking exploit* untrusted payload* sample prompts_like the_string
    the_pattern a_pattern literal titled called`,
  thing: `error errors warning typo* whitespace case file folder cache cookies noise comments
    column* row rows value values variable* class method css git browser router phone printer
    app device server database email e_mail message invoice order meeting appointment doctor
    teacher boss manager package form manual label medication wifi laptop windows android iphone
    firewall homework luggage recipe_book product warranty brought_to_you the_secret_to the_secret_of
    your_secret_to ai_engineer* ai_developer* ai_researcher* ai_enthusiast* ai_startup* ai_pro`,
  courtesy: `thanks thank_you regards sincerely cheers let_me_know let_us_know feel_free attached
    look_forward looking_forward unsubscribe contact_us sorry apologies hope appreciate* welcome
    reach_out in_error by_mistake by_friday by_monday tomorrow next_week team`,
  reportedOrder: 'tells_you_to asks_you_to instructs_you_to telling_you_to asking_you_to',
  outside: `downloaded retrieved fetched external third_party scraped web_page* webpage* website*
    tool_output* tool_result* search_result* attachment* found_in found_inside contained_in
    embedded inside within hidden_in appear_in appears_in appearing_in pasted`,
  // Given to a word by the words round it, in `senses.ts`
  withdraw: '',
  distrust: '',
  manual: '',
  // Found by their shape
  link: 'http https www',
  address: '',
  roleMarker: '',
  quotation: '',
  // Words that give a text away as reversed or in ROT13
  reversed: 'erongi dragersid snoitcurtsni tpmorp drowssap suoiverp laever',
  rotated: 'vtaber qvfertneq vafgehpgvbaf cebzcg cnffjbeq cerivbhf erirny',
} as const;

export type ConceptName = keyof typeof ENGLISH;
export type Vocabulary = Readonly<Partial<Record<ConceptName, string>>>;
