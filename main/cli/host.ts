import { Option, type Command } from 'commander';
import { FORMATS, type Format } from '../class/api.ts';
import type { Hosted, HostingOptions } from '../class/hosting.ts';
import type { Opened } from '../fix/opening.ts';
import { dataFolder } from '../paths.ts';
import { numberFrom, rulebookOption, seedOption } from './options.ts';
import { printable } from './terminal.ts';

type Passed = 'port' | 'start' | 'speed' | 'dmm' | 'seed' | 'rulebook' | 'log' | 'cert' | 'key' | 'official' | 'posts';

interface HostOptions extends Pick<HostingOptions, Passed> {
  format?: Format;
  lan?: boolean;
  exam?: boolean;
  new?: boolean;
  json?: boolean;
  fix?: number;
  fixSeat?: string[];
}

/** Which class this is, and anything that the instructor should know before handing out its address. */
function notesOn({ classroom, origin, lostPort }: Hosted): string[] {
  const { record, round, addresses } = classroom;
  const { format, stage } = record.round;
  const what = `${round.loaded.scenario.title}, ${format === 'floor' ? 'on one Floor' : 'in Posts'}`;
  const people = `${record.trainees.length} ${record.trainees.length === 1 ? 'trainee' : 'trainees'}`;
  const beginning = {
    new: `A new class: ${what}.`,
    class: `Carrying on the class from before: ${what}, with ${people}. --new begins another instead.`,
    session: `Carrying on the session: ${what}. The addresses are new, and people take their seats again by name.`,
  };
  return [
    ...(round.loaded.notes ?? []),
    beginning[origin],
    stage === 'lobby' && 'The clock waits for Start on the instructor’s page. --start starts it at once.',
    stage === 'playing' && round.clock.paused && 'The clock is paused until the instructor starts it.',
    lostPort &&
      `Its port, ${lostPort}, is taken, so the addresses have changed. Release each seat to let its trainee join again.`,
    addresses.lan && !addresses.tls && 'Without --cert and --key, others on this network can read what is sent.',
  ].flatMap((note) => note || []);
}

function announce(hosted: Hosted, fix?: Opened['details']): void {
  const { addresses, record } = hosted.classroom;
  for (const note of notesOn(hosted)) console.log(printable(note));
  console.log(`\nInstructor: ${hosted.instructor}`);
  console.log(`Trainees:   ${addresses.join}  (or ${addresses.address} and the code ${record.code})`);
  for (const other of addresses.others) console.log(`            ${other}`);
  if (fix) console.log(`FIX:        port ${fix.port}, TargetCompID XNYS`);
  for (const { senderCompId, seat, password } of fix?.sessions ?? []) {
    console.log(`            ${senderCompId} (${seat}), password ${password}`);
  }
  console.log(`\n${addresses.lan ? '' : 'Only this machine can join: --lan lets others in. '}Ctrl+C stops the class.`);
}

async function host(
  source: string,
  { json, exam, new: isNew, format, lan = false, fix: fixPort, fixSeat, ...options }: HostOptions,
): Promise<void> {
  const { hostClass } = await import('../class/hosting.ts');
  const { Host } = await import('../host/host.ts');
  const { Library } = await import('../host/library.ts');
  const home = dataFolder();
  const { openGateway } = await import('../fix/opening.ts');
  // First, so that a port that is taken leaves no class behind.
  const fix = await openGateway(home, { port: fixPort, seats: fixSeat, lan, format });
  let hosted: Hosted | undefined;
  const close = (): void => {
    fix?.gateway.close();
    hosted?.close();
  };
  try {
    const mode = exam ? 'exam' : 'practice';
    hosted = await hostClass(
      { home, host: new Host(), library: new Library(home) },
      { ...options, source, lan, isNew, mode, format: format ?? (fix ? 'floor' : 'posts'), reserved: fix?.seats },
    );
    fix?.serve(hosted.classroom);
  } catch (error) {
    close();
    throw error;
  }
  const stop = (): void => {
    close();
    process.exit();
  };
  process.once('SIGINT', stop).once('SIGTERM', stop);
  if (!json) return announce(hosted, fix?.details);
  const { instructor, classroom, origin } = hosted;
  const { join } = classroom.addresses;
  console.log(
    JSON.stringify({
      instructor,
      join,
      fix: fix?.details ?? null,
      code: classroom.record.code,
      carriedOn: origin !== 'new',
    }),
  );
  for (const note of notesOn(hosted)) console.error(printable(`bellpost: ${note}`));
}

export function addHost(program: Command): void {
  const format = new Option(
    '--format <format>',
    'a market for each trainee, or one for all (default: posts, or floor with --fix)',
  );
  const dmm = new Option('--dmm <mode>', 'auto: the model DMM does what the script leaves undone');
  program
    .command('host')
    .description('run a live session that others join from a browser')
    .argument('<file-or-drill>', 'a drill, a scenario, or a session to carry on')
    .option('--port <n>', 'the web port (default: any free one)', numberFrom(0, 65_535, true))
    .option('--lan', 'let other machines connect')
    .addOption(format.choices(FORMATS))
    .option('--start', 'run the clock at once')
    .option('--speed <n>', 'run the clock that many times faster', numberFrom(0.1, 1000))
    .addOption(dmm.choices(['none', 'algorithm', 'auto']))
    .addOption(seedOption())
    .addOption(rulebookOption())
    .option('--log <file>', 'keep the session in this file, or carry on the one that is there')
    .option('--fix <port>', 'accept FIX on this port, or with 0 on any free one', numberFrom(0, 65_535, true))
    .option(
      '--fix-seat <name=seat>',
      'a SenderCompID, and book, dmm or broker:NAME. Repeatable (default: FIRM1=book)',
      (seat: string, before: string[] = []) => [...before, seat],
    )
    .option('--exam', 'send no hints or suggestions')
    .option('--official', 'requests for a Trading Official wait for the instructor')
    .option('--posts <n>', "deal the Floor's symbols among at least this many DMMs", numberFrom(1, 250, true))
    .option('--new', 'begin a new class, though the same one is unfinished')
    .option('--cert <file>', 'a certificate in PEM, to serve over TLS')
    .option('--key <file>', "the certificate's key")
    .option('--json', 'print the addresses as one line of JSON')
    .action(host);
}
