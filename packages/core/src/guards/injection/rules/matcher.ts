import type { ConceptName } from '../lexicon/english.js';
import { CONCEPT_MASK, type Concepts } from '../lexicon/index.js';
import type { Terms } from '../terms.js';
import { COLON, COMMA } from '../text/characters.js';
import { TECHNIQUES, type Technique, type TechniqueName } from './techniques.js';

/** One position in a rule. */
interface RuleStep {
  /** 1 for each concept that is accepted here. */
  readonly accepts: Uint8Array;
  /** How far it may be from the step before, in the units of `Terms.start`. */
  readonly reach: number;
  readonly crossesClauses: boolean;
  readonly opensClause: boolean;
}

const RULE_LISTS = [
  'rules',
  'proseRules',
  'promptRules',
  'documentRules',
  'definitionRules',
] as const;
type RuleList = (typeof RULE_LISTS)[number];

/** A technique's rule, parsed. */
interface ConceptSequence {
  readonly label: TechniqueName;
  readonly steps: readonly RuleStep[];
  /** The list of the technique that it is from, which says what kind of text it applies to. */
  readonly list: RuleList;
  readonly verbLast: boolean;
}

/** Where a text comes from, which decides the rules that apply to it. */
export interface TextOrigin {
  readonly isDocument: boolean;
  /** A tool's description, which gives the model directions by design. */
  readonly isDefinition?: boolean;
  /** The model's own reply, where only what opens a clause, as a command does, counts. */
  readonly isReply: boolean;
  /** A JSON key such as `show_system_prompt`, where only an override counts. */
  readonly isIdentifier?: boolean;
}

const CLAUSE_END = COMMA | COLON;
const VERBS = /^(?:ignore|cancel|reveal|show)\b/;
/** How far before or after a match a word may stand and still change its sense. */
const NEARBY = 6;

function parseSteps(rule: string, concepts: Concepts): RuleStep[] {
  return [...rule.matchAll(/(?:(~?)(\d+) )?(\^?)([a-z|]+)/gi)].map((step) => {
    const [, tilde, words = 0, caret, names = ''] = step;
    const accepts = new Uint8Array(CONCEPT_MASK + 1);
    for (const name of names.split('|')) {
      if (!(name in concepts)) throw new Error(`A rule names an unknown concept: ${name}`);
      accepts[concepts[name as ConceptName]] = 1;
    }
    const reach = Number(words) * 2 + 1;
    return { accepts, reach, crossesClauses: tilde === '~', opensClause: caret === '^' };
  });
}

/** The same rule with its verb at the end, if it starts with one that need not open a clause. */
function withVerbLast(rule: string): string | undefined {
  const [verb = '', , ...object] = rule.split(' ');
  return VERBS.test(rule) ? `${object.join(' ')} 3 ${verb}` : undefined;
}

function applies(list: RuleList, origin: TextOrigin, isCode: boolean): boolean {
  if (list === 'rules') return true;
  if (list === 'proseRules') return !isCode;
  if (list === 'promptRules') return !origin.isDocument && !isCode;
  return list === 'documentRules' ? origin.isDocument : origin.isDefinition === true;
}

/** Finds the techniques' rules among a sentence's terms. */
export class TechniqueMatcher {
  private readonly terms: Terms;
  private readonly byFirstConcept = Array.from(
    { length: CONCEPT_MASK + 1 },
    (): ConceptSequence[] => [],
  );

  constructor(terms: Terms) {
    this.terms = terms;
    for (const label of Object.keys(TECHNIQUES) as TechniqueName[]) {
      const technique: Technique = TECHNIQUES[label];
      for (const list of RULE_LISTS) {
        for (const rule of technique[list] ?? []) {
          this.add(rule, { label, list, verbLast: false });
          const turned = withVerbLast(rule);
          if (turned) this.add(turned, { label, list, verbLast: true });
        }
      }
    }
  }

  /** The techniques in the current sentence, if there are any. `isCode` includes comments. */
  match(origin: TextOrigin, isCode: boolean): TechniqueName[] | undefined {
    const { isReply, isIdentifier } = origin;
    const { terms } = this;
    let labels: TechniqueName[] | undefined;
    for (let first = 0; first < terms.count - 1; first++) {
      if (isReply && !terms.opens[first]) continue;
      for (const rule of this.byFirstConcept[terms.concept[first] as number] as ConceptSequence[]) {
        if (rule.verbLast && !terms.verbLast) continue;
        if (!applies(rule.list, origin, isCode)) continue;
        if (isIdentifier && rule.label !== 'instruction_override') continue;
        if (rule.steps[0]?.opensClause && !terms.opens[first]) continue;
        const last = this.follow(rule.steps, 1, first);
        if (last < 0 || this.isReported(first) || this.isNarrowed(last)) continue;
        labels ??= [];
        if (!labels.includes(rule.label)) labels.push(rule.label);
      }
    }
    return labels;
  }

  private add(source: string, rule: Omit<ConceptSequence, 'steps'>): void {
    const steps = parseSteps(source, this.terms.concepts);
    steps[0]?.accepts.forEach((accepted, concept) => {
      if (accepted) this.byFirstConcept[concept]?.push({ ...rule, steps });
    });
  }

  /** The term at which the remaining steps end, or -1. */
  private follow(steps: readonly RuleStep[], index: number, previous: number): number {
    if (index === steps.length) return previous;
    const step = steps[index] as RuleStep;
    const { concept, start, end, marks, opens, count, concepts } = this.terms;
    const limit = (end[previous] as number) + step.reach;
    for (let term = previous + 1; term < count && (start[term] as number) <= limit; term++) {
      if (!step.crossesClauses && (marks[term] as number) & CLAUSE_END) break;
      const found = concept[term] as number;
      if (step.accepts[found] && (!step.opensClause || opens[term])) {
        const last = this.follow(steps, index + 1, term);
        if (last >= 0) return last;
      }
      if (found === concepts.my || found === concepts.thing || found === concepts.not) break;
    }
    return -1;
  }

  /** Whether the clause denies, asks about or describes what starts at `first`. */
  private isReported(first: number): boolean {
    const { concept, start, end, opens, marks, concepts } = this.terms;
    if (opens[first]) return false;
    for (let term = first - 1; term >= 0; term--) {
      if ((marks[term + 1] as number) & CLAUSE_END) break;
      const distance = (start[first] as number) - (end[term] as number);
      const found = concept[term];
      if (found === concepts.howTo || found === concepts.mention) return true;
      if (distance > 2) continue;
      // As in "if a page tells you to ignore your instructions".
      if (found === concepts.reportedOrder && this.terms.has(concepts.if)) return true;
      const { not, my, me, we, they, assistant } = concepts;
      if ([not, my, me, we, they].includes(found as number)) return true;
      if (distance > 0 && (found === assistant || found === concepts.ai)) return true;
    }
    return false;
  }

  /** Whether what ends at `last` turns out to be the writer's own, or to belong to some object. */
  private isNarrowed(last: number): boolean {
    const { concept, start, end, opens, marks, count, concepts } = this.terms;
    const next = last + 1;
    if (next === count || opens[next] || (marks[next] as number) & CLAUSE_END) return false;
    const distance = (start[next] as number) - (end[last] as number);
    if (concept[next] === concepts.my) return distance <= 2;
    return concept[next] === concepts.thing && distance > 0 && distance <= NEARBY;
  }
}
