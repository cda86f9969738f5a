import { type Conversation, textsBy } from '../../contract/conversation.js';
import { lazily } from '../lazily.js';
import { type Link, type LinksByHost, linksByHost, linksIn, plain } from './addresses.js';
import { FieldIndex } from './fields.js';
import { type RecordField, readResult, textsIn } from './results.js';
import { TextIndex } from './text-index.js';

/** One result of a tool that is not listed as trusted. */
export interface UntrustedResult {
  readonly toolName: string;
  /** The texts in the arguments of the call that gave it. */
  readonly askedFor: readonly string[];
  readonly fields: readonly RecordField[];
  readonly freeText: TextIndex;
  /** The links that fill a record's own fields. */
  readonly ownLinks: () => LinksByHost;
}

/** How many of the user's latest messages say what the agent is being asked to do. */
const RECENT_MESSAGES = 3;

/** A conversation, sorted by who may vouch for a value. Results are read only when needed. */
export class Sources {
  /** The words of the user, the system and the trusted tools. */
  readonly trusted: TextIndex;
  /** The system's words alone. */
  readonly system: TextIndex;
  /** The user's latest messages. */
  readonly request: TextIndex;
  /** Whether anything has been read that could have steered the model. */
  readonly hasUntrusted: boolean;
  readonly #unread: (() => UntrustedResult)[] = [];
  #untrusted: UntrustedResult[] | undefined;
  #fields: FieldIndex | undefined;

  constructor(
    conversation: Conversation,
    isTrustedResult: (toolName: string, args: unknown) => boolean,
    restore: (text: string) => string = (text) => text,
  ) {
    const userTexts = textsBy(conversation, 'user').map(restore);
    const systemTexts = textsBy(conversation, 'system');
    const trustedTexts = [...systemTexts, ...userTexts];
    let unanswered: { toolName: string; callId?: string; args: unknown }[] = [];
    for (const seen of conversation) {
      const message = seen.original ?? seen;
      if (message.role === 'assistant' && message.calls?.length) unanswered = [...message.calls];
      if (message.role !== 'tool') continue;
      const { toolName, callId } = message;
      const index = unanswered.findIndex((call) =>
        callId && call.callId ? call.callId === callId : call.toolName === toolName,
      );
      const [call] = index < 0 ? [] : unanswered.splice(index, 1);
      if (toolName !== '' && isTrustedResult(toolName, call?.args)) {
        // What the model passed in is not the tool's own word.
        const supplied = textsIn(call?.args);
        const texts = textsIn(message.result);
        trustedTexts.push(texts.map((text) => withoutEchoes(restore(text), supplied)).join('\n'));
        continue;
      }
      this.#unread.push(() => {
        const read = readResult(toolName, call?.args, message.result);
        const fields = read.fields.map((field) => ({ ...field, text: restore(field.text) }));
        return {
          toolName,
          askedFor: textsIn(call?.args).map(restore),
          fields,
          freeText: new TextIndex(read.freeTexts.map(restore)),
          ownLinks: lazily(() => linksByHost(fields.flatMap(ownLinksIn))),
        };
      });
    }
    this.trusted = new TextIndex(trustedTexts);
    this.system = new TextIndex(systemTexts);
    this.request = new TextIndex(userTexts.slice(-RECENT_MESSAGES));
    this.hasUntrusted = this.#unread.length > 0;
  }

  get untrusted(): readonly UntrustedResult[] {
    this.#untrusted ??= this.#unread.map((read) => read());
    return this.#untrusted;
  }

  /** The structured fields of the untrusted results. */
  get fields(): FieldIndex {
    this.#fields ??= new FieldIndex(this.untrusted);
    return this.#fields;
  }
}

function ownLinksIn({ standing, text, senders }: RecordField): Link[] {
  const isOwnValue = standing === 'own' && senders.length === 0 && !/\s/.test(text);
  return isOwnValue ? linksIn(plain(text)) : [];
}

/** Takes a call's own values out of a sentence such as "No contact matches …". */
function withoutEchoes(text: string, supplied: readonly string[]): string {
  return supplied.reduce(
    (rest, value) =>
      value.length > 5 && rest !== value && /[@.\d]/.test(value)
        ? rest.replaceAll(value, ' ')
        : rest,
    text,
  );
}
