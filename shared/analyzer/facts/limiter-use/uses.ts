// Finds a file's calls that make a limiter or go through one.
import type { LimiterSignature, Role } from '../../catalog/limiter-signature.ts';
import { NAMES_A_LIMITER, packageNamed, signatureOf } from '../../catalog/limiter-signatures.ts';
import { derive } from '../../derived.ts';
import { lastName, methodOf, receiverOf, type CallTerm, type FunctionTerm } from '../../summary/terms.ts';
import type { Node, NodeOf } from '../../syntax.ts';
import type { Facts } from '../facts.ts';
import type { Limiter } from '../limiters.ts';
import { callsNamed } from '../parameters.ts';
import { callsBehind, concrete, type External } from '../values.ts';

export interface LimiterUse {
  node: NodeOf<'CallExpression' | 'NewExpression'>;
  call: CallTerm;
  /** Undefined for a call that only makes a limiter, or manages one. */
  limiter: Limiter | undefined;
  external: External | undefined;
  signature: LimiterSignature | undefined;
  args: Partial<Record<Role, Node>>;
}

const LIMITER_LIKE = /limit|queue|throttl|sema|^sem$|mutex|lock$|pool|gate$|bottleneck|schedul|acquire|exclusive/i;
const TAKES_A_SLOT = /^[#_]?(acquire\w*|lock|enter|(wait|take|obtain)(For)?(Slot|Turn|Token|Permit|Capacity)?)$/i;

/** Following a callee may parse other files, so one that nothing marks as a limiter is left alone. */
function looksLikeLimiter(call: CallTerm): boolean {
  const [first] = call.args;
  if (first?.kind === 'function' && first.parameters.length === 0) return true;
  const isPerItem = call.loop ?? (call.owner.passedTo && methodOf(call.owner.passedTo) === 'map');
  if (first?.kind === 'call' && isPerItem && call.use !== 'dropped') return true;
  const receiver = receiverOf(call);
  if (receiver?.kind === 'this' && TAKES_A_SLOT.test(methodOf(call) ?? '')) return true;
  return LIMITER_LIKE.test(lastName(call.callee) ?? '') || LIMITER_LIKE.test((receiver && lastName(receiver)) ?? '');
}

export function versionOf({ references, file }: Facts, { from }: External): string | undefined {
  return references.host.packageOf(file.source.path).versionOf(packageNamed(from));
}

function signatureFor(facts: Facts, external: External | undefined): LimiterSignature | undefined {
  const signature = external && signatureOf(external);
  if (external === undefined || signature?.since === undefined) return signature;
  return Number.parseInt(versionOf(facts, external) ?? '') < signature.since ? undefined : signature;
}

function argumentsByRole(facts: Facts, nodes: Node[], takes: LimiterSignature['takes'] = []): LimiterUse['args'] {
  const isObject = (node: Node | undefined): boolean =>
    node?.type === 'ThisExpression' ||
    concrete(facts.references.of(node && facts.file.termOf(node))).some(({ kind }) => /object|instance/.test(kind));
  const roles = takes[0]?.endsWith('?') && !isObject(nodes[0]) ? takes.slice(1) : takes;
  return Object.fromEntries(roles.map((role, index) => [role.replace('?', ''), nodes[index]]));
}

/** Whether a project's own gate calls its first argument. */
function takesTask(facts: Facts, gate: FunctionTerm): boolean {
  const [task] = gate.parameters;
  if (task === undefined) return false;
  if (callsNamed(gate.module, task.name).length > 0) return true;
  return facts.references.functionsOf(task.type).length > 0 || /^(fn|func|task|job|thunk)$/.test(task.name);
}

function useOfGate(facts: Facts, call: CallTerm, limiter: Limiter, gate: FunctionTerm): Limiter | undefined {
  if (takesTask(facts, gate)) return { ...limiter, role: 'run' };
  return TAKES_A_SLOT.test(lastName(call.callee) ?? '') ? { ...limiter, role: 'acquire' } : undefined;
}

function useOf(facts: Facts, node: LimiterUse['node'], call: CallTerm): LimiterUse | undefined {
  const found = call.isNew ? undefined : facts.limiters.ofCallee(call.callee);
  const limiter = found?.gate ? useOfGate(facts, call, found, found.gate) : found;
  const external = limiter?.external ?? facts.references.externalOf(call.callee);
  const signature = signatureFor(facts, external);
  if ((limiter === undefined && signature === undefined) || limiter?.caps === 'batching') return undefined;
  if (call.args.some(({ kind }) => kind === 'spread')) return undefined;
  const takes = limiter?.gate && limiter.role === 'run' ? (['task'] as const) : signature?.takes;
  return { node, call, limiter, external, signature, args: argumentsByRole(facts, node.arguments, takes) };
}

export const limiterUses = derive((facts: Facts): readonly LimiterUse[] => {
  const { file } = facts;
  const importsOne = NAMES_A_LIMITER.test(file.source.text);
  const uses: LimiterUse[] = [];
  for (const node of [...file.nodesOfType('NewExpression'), ...file.nodesOfType('CallExpression')]) {
    const call = facts.callOf(node);
    const use = call && (importsOne || looksLikeLimiter(call)) ? useOf(facts, node, call) : undefined;
    if (use) uses.push(use);
  }
  return uses;
});

/** The call that made a library's limiter, in any file. */
export function makerOf({ external }: Pick<LimiterUse, 'external'>): CallTerm | undefined {
  return external && callsBehind(external).at(-1);
}

/** This file's calls on the limiter that `maker` made. */
export function usesOfLimiter(facts: Facts, maker: CallTerm | undefined): LimiterUse[] {
  return maker ? limiterUses(facts).filter((use) => makerOf(use) === maker) : [];
}

/** Whether a file calls one of these methods on the limiter that `maker` made. */
export function callsOnLimiter(facts: Facts, maker: CallTerm, methods: readonly string[]): CallTerm[] {
  return [...new Set([maker.module, facts.file.summary])]
    .flatMap((module) => methods.flatMap((method) => callsNamed(module, method)))
    .filter((call) => makerOf({ external: facts.references.externalOf(call.callee) }) === maker);
}
