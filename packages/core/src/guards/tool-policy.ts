import * as z from 'zod/mini';
import { withDeadline } from '../contract/deadline.js';
import type {
  Guard,
  GuardOptions,
  GuardOutput,
  MaybePromise,
  ToolCallInput,
  ToolScope,
} from '../contract/guard.js';
import {
  functionOption,
  globsOption,
  guardOptions,
  OptionsError,
  parseOptions,
  policyOf,
} from '../contract/options.js';
import { optional } from '../contract/schema.js';
import { decodeIfJson } from '../json/lossless.js';
import { matchesAnyGlob } from '../support/glob.js';
import { APPROVAL_TIMEOUT_MS, askApproval, denial, oncePerCall } from './approval.js';

interface SchemaIssue {
  readonly message: string;
  readonly path?: readonly (PropertyKey | { readonly key: PropertyKey })[] | undefined;
}

/** A Standard Schema: zod, Valibot and ArkType schemas all fit. */
export interface ArgumentSchema {
  readonly '~standard': {
    validate(
      value: unknown,
    ): MaybePromise<{ readonly issues?: readonly SchemaIssue[] | undefined }>;
  };
}

export interface ApprovalRequest extends ToolCallInput {
  /** The tool is in `requireApproval`, or is sensitive and untrusted content has been read. */
  readonly cause: 'listed' | 'untrusted_content';
}

/** Tool names may be globs, with `*` and `?`. */
export interface ToolPolicyOptions extends GuardOptions {
  /** If given, only these tools may run. */
  readonly allow?: readonly string[];
  /** These tools never run. */
  readonly deny?: readonly string[];
  /** What a tool's arguments must fit. */
  readonly schemas?: Readonly<Record<string, ArgumentSchema>>;
  /** These tools run only if `approve` says so. */
  readonly requireApproval?: readonly string[];
  /** Only `true` approves. Any other answer, a throw or silence is a no. */
  readonly approve?: (request: ApprovalRequest) => MaybePromise<boolean | undefined>;
  /** Tools whose results may hold someone else's words: mail, web pages, tickets. */
  readonly untrusted?: readonly string[];
  /** Tools that need approval, or are denied, once an untrusted one has been read. */
  readonly sensitive?: readonly string[];
  /** How long to wait for an approval. Default 300,000. */
  readonly timeoutMs?: number;
}

export const toolPolicyOptions = guardOptions({
  allow: globsOption('If given, only these tools may run'),
  deny: globsOption('Tools that never run'),
  schemas: optional(
    z.record(
      z.string(),
      z.custom<ArgumentSchema>(
        (schema) => typeof (schema as ArgumentSchema)?.['~standard']?.validate === 'function',
        'expected a zod schema or another Standard Schema',
      ),
    ),
    "What each tool's arguments must fit",
  ),
  requireApproval: globsOption('Tools that run only if approved'),
  approve: optional(
    functionOption<NonNullable<ToolPolicyOptions['approve']>>(),
    'Answers whether a call may run',
  ),
  untrusted: globsOption("Tools whose results may hold someone else's words"),
  sensitive: globsOption('Tools held back once an untrusted one has been read'),
});

const ISSUES_SHOWN = 3;

/** An option that is of no use without one of some others. */
const NEEDS = [
  ['requireApproval', ['approve']],
  ['approve', ['requireApproval', 'sensitive']],
  ['untrusted', ['sensitive']],
  ['sensitive', ['untrusted']],
] as const;

/** A tool in a namespace goes by its own name and by `namespace.name`. */
const isListed = (
  patterns: readonly string[] | undefined,
  { toolName, namespace }: ToolCallInput,
) =>
  matchesAnyGlob(patterns, toolName) ||
  (namespace !== undefined && matchesAnyGlob(patterns, `${namespace}.${toolName}`));

function describeIssue({ path = [], message }: SchemaIssue): string {
  const keys = path.map((step) => String(typeof step === 'object' ? step.key : step));
  return keys.length > 0 ? `${keys.join('.')}: ${message}` : message;
}

/**
 * Decides which tools may run, with which arguments, and when a person must approve.
 *
 * @example
 * toolPolicy({ deny: ['delete_*'], untrusted: ['read_mail'], sensitive: ['send_*'] });
 */
export function toolPolicy(given?: ToolPolicyOptions): Guard {
  const options = parseOptions('toolPolicy', toolPolicyOptions, given);
  for (const [option, others] of NEEDS) {
    if (options[option] && !others.some((other) => options[other])) {
      throw new OptionsError('toolPolicy', [option], `it needs "${others.join('" or "')}" too`);
    }
  }
  const { allow, deny, schemas = {}, approve, timeoutMs = APPROVAL_TIMEOUT_MS } = options;

  /** What cannot be known counts as untrusted: a missing scope, or a result with no tool name. */
  function hasReadUntrusted(scope: ToolScope | undefined): boolean {
    if (!scope) return true;
    return [...scope.toolsRead].some(
      (name) => name === '' || matchesAnyGlob(options.untrusted, name),
    );
  }

  async function checkArguments(call: ToolCallInput): Promise<GuardOutput | undefined> {
    for (const [pattern, schema] of Object.entries(schemas)) {
      if (!isListed([pattern], call)) continue;
      const validate = () => schema['~standard'].validate(call.args);
      const { issues } = await withDeadline(validate, timeoutMs, call.signal);
      if (!issues) continue;
      const problems = issues.slice(0, ISSUES_SHOWN).map(describeIssue).join('; ');
      return denial('invalid_arguments', `The arguments are not allowed: ${problems}`);
    }
    return undefined;
  }

  // `approve` is there whenever this is reached, since the options that lead here need it.
  const ask = oncePerCall((request: ApprovalRequest) =>
    askApproval(approve ?? (() => false), request, timeoutMs),
  );

  async function validateCall(call: ToolCallInput): Promise<GuardOutput> {
    const { scope } = call;
    if (isListed(deny, call)) return denial('denied', 'This tool is not allowed');
    if (allow && !isListed(allow, call)) return denial('not_listed', 'This tool is not allowed');
    const misfit = await checkArguments(call);
    if (misfit) return misfit;
    if (isListed(options.sensitive, call) && hasReadUntrusted(scope)) {
      if (approve) return ask({ ...call, cause: 'untrusted_content' });
      const known = scope ? 'has been read' : 'may have been read (no scope was passed)';
      return denial(
        'untrusted_content',
        `This tool is not allowed once untrusted content ${known}`,
      );
    }
    return isListed(options.requireApproval, call)
      ? ask({ ...call, cause: 'listed' })
      : { valid: true };
  }

  return {
    ...policyOf(options, { name: 'tool_policy' }),
    // It keeps its own deadlines, which end in a denial.
    timeoutMs: Infinity,
    stages: ['tool'],
    validateCall,
    validate: ({ text, toolName = '', metadata, signal }) =>
      validateCall({ toolName, args: decodeIfJson(text), metadata, signal }),
  };
}
