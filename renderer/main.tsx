import '@fontsource-variable/inter/index.css';
import '@fontsource-variable/jetbrains-mono/index.css';
import './styles/theme.css';
import './styles/base.css';
import './styles/controls.css';
import './styles/parts.css';
import { createRoot } from 'react-dom/client';
import { App } from './App.tsx';
import { cutOff } from './class/line.ts';
import { Boundary, Failure } from './parts/Failure.tsx';
import { attach, sentence } from './parts/host.ts';
import { connect } from './transport.ts';

const root = createRoot(document.getElementById('root') as HTMLElement);

// A page that is cut off before its first state has no screen yet on which to say so.
const stopWarning = cutOff.subscribe(() => {
  const reason = cutOff.get();
  if (reason) root.render(<Failure title="The class did not let this page in" cause={reason} />);
});

// A chart's canvas is not redrawn when a font arrives.
const figuresFont = document.fonts.load('11px "JetBrains Mono Variable"').catch(() => null);

Promise.all([connect().then(attach), figuresFont]).then(
  () => {
    stopWarning();
    root.render(
      <Boundary>
        <App />
      </Boundary>,
    );
  },
  (error: unknown) => root.render(<Failure title="Bellpost cannot reach its host" cause={sentence(error)} />),
);
