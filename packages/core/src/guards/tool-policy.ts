import * as z from 'zod';
import { type Deadline, withDeadline } from '../contract/deadline.js';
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
  guardOptions,
  OptionsError,
  parseOptions,
  policyOf,
} from '../contract/options.js';
import { decodeIfJson } from '../json/lossless.js';
import { matchesGlob } from '../support/glob.js';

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

const tools = (description: string) => z.array(z.string().min(1)).optional().describe(description);

export const toolPolicyOptions = guardOptions({
  allow: tools('If given, only these tools may run'),
  deny: tools('Tools that never run'),
  schemas: z
    .record(
      z.string(),
      z.custom<ArgumentSchema>(
        (schema) => typeof (schema as ArgumentSchema)?.['~standard']?.validate === 'function',
        'expected a zod schema or another Standard Schema',
      ),
    )
    .optional()
    .describe("What each tool's arguments must fit"),
  requireApproval: tools('Tools that run only if approved'),
  approve: functionOption<NonNullable<ToolPolicyOptions['approve']>>()
    .optional()
    .describe('Answers whether a call may run'),
  untrusted: tools("Tools whose results may hold someone else's words"),
  sensitive: tools('Tools held back once an untrusted one has been read'),
});

const APPROVAL_TIMEOUT_MS = 300_000;
const ISSUES_SHOWN = 3;

/** An option that is of no use without one of some others. */
const NEEDS = [
  ['requireApproval', ['approve']],
  ['approve', ['requireApproval', 'sensitive']],
  ['untrusted', ['sensitive']],
  ['sensitive', ['untrusted']],
] as const;

const isListed = (patterns: readonly string[] | undefined, toolName: string) =>
  patterns?.some((pattern) => matchesGlob(pattern, toolName)) ?? false;

const denial = (name: string, explanation: string): GuardOutput => ({
  valid: false,
  explanation,
  categories: [{ name, triggered: true }],
});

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
    return [...scope.toolsRead].some((name) => name === '' || isListed(options.untrusted, name));
  }

  async function checkArguments(call: ToolCallInput): Promise<GuardOutput | undefined> {
    for (const [pattern, schema] of Object.entries(schemas)) {
      if (!matchesGlob(pattern, call.toolName)) continue;
      const validate = () => schema['~standard'].validate(call.args);
      const { issues } = await withDeadline(validate, timeoutMs, call.signal);
      if (!issues) continue;
      const problems = issues.slice(0, ISSUES_SHOWN).map(describeIssue).join('; ');
      return denial('invalid_arguments', `The arguments are not allowed: ${problems}`);
    }
    return undefined;
  }

  // A failed approval is a denial rather than an error, so `onError: 'allow'` cannot grant it.
  async function askApproval(request: ApprovalRequest): Promise<GuardOutput> {
    try {
      const ask = ({ signal }: Deadline) => approve?.({ ...request, signal });
      if ((await withDeadline(ask, timeoutMs, request.signal)) === true) return { valid: true };
      return denial('not_approved', 'The call was not approved');
    } catch {
      return denial('no_answer', 'The call needs approval, and asking for it failed or timed out');
    }
  }

  async function validateCall(call: ToolCallInput): Promise<GuardOutput> {
    const { toolName, scope } = call;
    if (isListed(deny, toolName)) return denial('denied', 'This tool is not allowed');
    if (allow && !isListed(allow, toolName))
      return denial('not_listed', 'This tool is not allowed');
    const misfit = await checkArguments(call);
    if (misfit) return misfit;
    if (isListed(options.sensitive, toolName) && hasReadUntrusted(scope)) {
      if (approve) return askApproval({ ...call, cause: 'untrusted_content' });
      const known = scope ? 'has been read' : 'may have been read (no scope was passed)';
      return denial(
        'untrusted_content',
        `This tool is not allowed once untrusted content ${known}`,
      );
    }
    return isListed(options.requireApproval, toolName)
      ? askApproval({ ...call, cause: 'listed' })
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
