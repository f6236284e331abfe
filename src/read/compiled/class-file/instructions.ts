import { Bytes, DamagedError } from './bytes.ts';
import type { Pool } from './pool.ts';
import { attribute, readAttributes, type Attributes, type RawMember } from './structure.ts';

export const Op = {
  aconstNull: 1,
  iconst0: 3,
  iconst5: 8,
  bipush: 16,
  sipush: 17,
  ldc: 18,
  ldcWide: 19,
  iload: 21,
  aload: 25,
  astore: 58,
  dup: 89,
  swap: 95,
  iand: 126,
  iinc: 132,
  goto: 167,
  tableswitch: 170,
  lookupswitch: 171,
  ireturn: 172,
  areturn: 176,
  return: 177,
  getstatic: 178,
  putstatic: 179,
  getfield: 180,
  putfield: 181,
  invokevirtual: 182,
  invokespecial: 183,
  invokestatic: 184,
  invokeinterface: 185,
  invokedynamic: 186,
  new: 187,
  athrow: 191,
  checkcast: 192,
  wide: 196,
  multianewarray: 197,
  gotoWide: 200,
} as const;

/**
 * For each opcode in turn: the bytes of its operands, the stack slots that it takes, and those that it leaves.
 * Where the last two depend on a descriptor or move values about, the interpreter works them out.
 */
const SHAPES = `000 001 001*7 002*2 001*3 002*2 101 201 101 201 202
  101 102 101 102 101 001*4 002*4 001*4 002*4 001*4 021 022 021 022 021*4
  110 120 110 120 110 010*4 020*4 010*4 020*4 010*4 030 040 030 040 030*4
  010 020 000*7
  021 042 021 042 021 042 021 042 021 042 021 042 021 042 021 042 021 042 021 042 011 022 011 022
  021 032 021 032 021 032 021 042 021 042 021 042 200
  012 011 012 021 021 022 011 012 012 021 022 021 011*3 041 021 021 041 041
  210*6 220*8 200 201 100 010 010 010 020 010 020 010 000
  200*7 400 400 201 111 211 011 010 211 211 010 010 000 301 210 210 400 401`
  .split(/\s+/)
  .flatMap((run) => {
    const [length = 0, takes = 0, leaves = 0] = Array.from(run.slice(0, 3), Number);
    return Array.from({ length: Number(run.slice(4) || 1) }, () => ({ length, takes, leaves }));
  });

export interface Instruction {
  readonly at: number;
  /** Loads and stores are given in their general form, with the variable as operand. */
  readonly op: number;
  /** A constant's position, a variable or a number. */
  readonly operand: number;
  readonly takes: number;
  readonly leaves: number;
  /** Where it may jump to. */
  readonly targets: readonly number[];
}

/** Takes over at `at` when something is thrown from `start` up to `end`. A `finally` has no `type`. */
interface Handler {
  readonly start: number;
  readonly end: number;
  readonly at: number;
  readonly type: number;
}

export interface Code {
  readonly bytecode: Uint8Array;
  readonly handlers: readonly Handler[];
  readonly attributes: Attributes;
}

export function codeOf(method: RawMember, pool: Pool): Code | undefined {
  return attribute(method.attributes, 'Code', (bytes) => {
    bytes.skip(4);
    const length = bytes.s4();
    if (length > 0xffff) throw new DamagedError(`the method ${method.name} is longer than any can be`);
    const bytecode = bytes.slice(length);
    const handlers = bytes.table(() => ({ start: bytes.u2(), end: bytes.u2(), at: bytes.u2(), type: bytes.u2() }));
    return { bytecode, handlers, attributes: readAttributes(bytes, pool) };
  });
}

function switchOffsets(op: number, bytes: Bytes): number[] {
  bytes.skip(-bytes.at & 3);
  const otherwise = bytes.s4();
  const count = op === Op.tableswitch ? 1 - bytes.s4() + bytes.s4() : bytes.s4();
  const offset = (): number => (bytes.skip(op === Op.tableswitch ? 0 : 4), bytes.s4());
  return [otherwise, ...bytes.repeat(count, offset)];
}

function readInstruction(bytes: Bytes): Instruction {
  const at = bytes.at;
  const isWide = bytes.data[at] === Op.wide && ++bytes.at > 0;
  let op = bytes.u1();
  const shape = SHAPES[op];
  if (!shape) throw new DamagedError('a method has an unknown instruction');
  const length = shape.length * (isWide ? 2 : 1);
  const [first = 0, second = 0, third = 0, fourth = 0] = bytes.slice(length);
  let operand = length === 1 ? first : (first << 8) | second;
  let offsets: number[] = [];
  if (op === Op.tableswitch || op === Op.lookupswitch) offsets = switchOffsets(op, bytes);
  else if ((op >= 153 && op <= 168) || op === 198 || op === 199) offsets = [(operand << 16) >> 16];
  else if (op >= Op.gotoWide) offsets = [(operand << 16) | (third << 8) | fourth];
  else if (op >= 26 && op <= 45) [op, operand] = [Op.iload + ((op - 26) >> 2), (op - 26) & 3];
  else if (op >= 59 && op <= 78) [op, operand] = [54 + ((op - 59) >> 2), (op - 59) & 3];
  const takes = op === Op.multianewarray ? third : shape.takes;
  return { at, op, operand, takes, leaves: shape.leaves, targets: offsets.map((offset) => at + offset) };
}

export function instructionsOf(code: Code | undefined): Instruction[] {
  const bytes = new Bytes(code?.bytecode ?? new Uint8Array());
  const instructions: Instruction[] = [];
  while (bytes.at < bytes.data.length) instructions.push(readInstruction(bytes));
  return instructions;
}

export function isLoadOfConstant({ op }: Instruction): boolean {
  return op === Op.ldc || op === Op.ldcWide;
}
