import { Option, type Command } from 'commander';
import { reportFailures } from './verify.ts';

async function run(path: string, { format, out }: { format: 'csv' | 'html'; out: string }): Promise<void> {
  const { Review } = await import('../review/review.ts');
  const { exported, writeExport } = await import('../review/export.ts');
  const { Progress } = await import('../host/jobs.ts');
  const review = await Review.read(path, new Progress(), false);
  try {
    await writeExport(out, exported(review, format));
    const { hasEnded, broken } = review.examination;
    reportFailures(review.examination.verdict().checks);
    if (broken) console.error('bellpost: the export stops where the chain breaks.');
    if (!hasEnded) console.error("bellpost: the session has not ended, so orders other than the DMM's are left out.");
  } finally {
    review.close();
  }
}

export function addExport(program: Command): void {
  const format = new Option('--format <format>', 'csv: the audit trail; html: the review report');
  program
    .command('export')
    .description("write a session's audit trail or its review report")
    .argument('<session>')
    .addOption(format.choices(['csv', 'html']).makeOptionMandatory())
    .requiredOption('--out <file>', 'the file to write')
    .action(run);
}
