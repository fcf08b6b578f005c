import { Component, type ReactNode } from 'react';
import { Button } from './Controls.tsx';
import { sentence } from './host.ts';

export function Failure({ title, cause }: { title: string; cause: string }): ReactNode {
  return (
    <main className="failure">
      <h1>{title}</h1>
      <p role="alert">{cause}</p>
      <p className="muted">Your sessions are safe on disk. Reload, and if that fails, start Bellpost again.</p>
      <Button kind="primary" onPress={() => location.reload()}>
        Reload
      </Button>
    </main>
  );
}

/** A screen that cannot be drawn says so, rather than leave the window blank. */
export class Boundary extends Component<{ children: ReactNode }, { cause: string | null }> {
  override state = { cause: null };

  static getDerivedStateFromError(error: unknown): { cause: string } {
    return { cause: sentence(error) };
  }

  override render(): ReactNode {
    const { cause } = this.state;
    return cause === null ? this.props.children : <Failure title="This screen could not be drawn" cause={cause} />;
  }
}
