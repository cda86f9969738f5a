import { type GuardOutput, stagedGuard } from '@banister/core';
import {
  type Backend,
  backendGuard,
  type CheckAll,
  type RemoteGuard,
} from '../remote/backend-guard.js';
import type { RemoteSettings } from '../remote/options.js';
import { chargedOnce } from '../remote/outputs.js';
import type { Passage } from '../remote/windows.js';
import { chatFor, type ModelSettings } from './model.js';
import { askAbout, type Question } from './questionnaire.js';

export type Judged<Answer> = Passage & { readonly answer: Answer };

export interface Judge<Answer> extends Omit<Backend, 'checkAll'> {
  readonly question: Question<Answer>;
  /** The parts of a text that are judged one by one. */
  split(text: string): Passage[];
  /** `shown` is all that the model was shown in this check, and so all that it can quote. */
  conclude(judged: Judged<Answer>[], text: string, shown: string): GuardOutput;
}

/** Lets `count` callers each hand in some texts, and answers them all with one `ask`. */
function gathering<T>(count: number, ask: (texts: string[]) => Promise<T>) {
  const shares: string[][] = [];
  let open = () => {};
  const result = new Promise<void>((resolve) => {
    open = resolve;
  }).then(() => ask(shares.flat()));
  const handIn = (texts: string[]) => {
    if (shares.push(texts) === count) open();
    return result;
  };
  return { handIn, result };
}

/** A staged guard for each text, with one inference step shared by all the texts of a check. */
export function judgeGuard<Answer>(
  owner: string,
  settings: RemoteSettings & ModelSettings,
  { question, split, conclude, ...backend }: Judge<Answer>,
): RemoteGuard {
  const chat = chatFor(owner, settings);

  const checkAll: CheckAll = async (all, { stage, prompt, background }, budget) => {
    const { handIn, result } = gathering(all.length, (texts) =>
      askAbout(chat, question, { texts, prompt, background }, budget),
    );
    const shown = [background, prompt, ...all].join('\n');
    const staged = stagedGuard({
      name: backend.defaults.name,
      modelId: chat.modelId,
      preprocess: ({ text }) => ({ data: split(text) }),
      async infer({ data: passages }) {
        const { answers } = await handIn(passages.map(({ text }) => text));
        return {
          data: passages.map((one) => ({ ...one, answer: answers.get(one.text) as Answer })),
        };
      },
      postprocess: ({ data }, { text }) => ({
        ...conclude(data, text, shown),
        raw: data.map(({ answer }) => answer),
      }),
    });
    const outputs = await Promise.all(all.map((text) => staged.validate({ text, stage })));
    return chargedOnce(outputs, (await result).usage);
  };
  const identified = { ...settings, model: chat.identity };
  return backendGuard(identified, { ...backend, checkAll });
}
