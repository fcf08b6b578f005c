import { InvalidArgumentError, Option, type Command } from 'commander';
import { RULEBOOKS } from '../../engine/rulebook.ts';
import { identify, type Chosen } from '../programs/choice.ts';
import { TURN_SECONDS } from '../programs/limits.ts';

export interface ProgramOptions {
  program?: string;
  exec?: string;
  seat?: string;
  turnLimit: number;
}

export function numberFrom(least: number, most: number, isWhole = false): (text: string) => number {
  return (text) => {
    const isNumber = (isWhole ? /^\d+$/ : /^\d*\.?\d+$/).test(text);
    if (isNumber && Number(text) >= least && Number(text) <= most) return Number(text);
    throw new InvalidArgumentError(`Give a ${isWhole ? 'whole ' : ''}number from ${least} to ${most}.`);
  };
}

export function seedOption(): Option {
  return new Option('--seed <n>', "use this seed, not the file's").argParser((text) => {
    if (!/^\d{1,15}$/.test(text)) throw new InvalidArgumentError('A seed is a whole number.');
    return Number(text);
  });
}

export function rulebookOption(): Option {
  return new Option('--rulebook <name>', "use this rulebook, not the file's").choices(Object.keys(RULEBOOKS));
}

export function addProgramOptions(command: Command): Command {
  return command
    .option('--program <file>', 'put a JavaScript or TypeScript module in the seat')
    .addOption(
      new Option('--exec <command>', 'put a command that speaks lines of JSON in the seat').conflicts('program'),
    )
    .option('--seat <name>', "the program's seat: dmm or broker:NAME (default: the drill's, or dmm)")
    .option('--turn-limit <seconds>', 'how long a program may take over a turn', numberFrom(0.1, 86_400), TURN_SECONDS);
}

export function chosenBy({ program, exec }: ProgramOptions): Chosen | null {
  if (program !== undefined) return identify({ program });
  return exec === undefined ? null : identify({ exec });
}
