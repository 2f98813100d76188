import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { watchAddressForToken } from './server/token';
import { App } from './shell/app';
import './styles/base.css';
import './styles/shell.css';
import './styles/lobby.css';
import './styles/top-bar.css';
import './styles/keyboard-help.css';
import './styles/diagram.css';
import './styles/track.css';
import './styles/signals.css';
import './styles/labels.css';
import './styles/panel.css';
import './styles/inspector.css';
import './styles/why-not.css';
import './styles/lists.css';
import './styles/trains.css';
import './styles/exchange.css';
import './styles/confirmation.css';
import './styles/trust.css';
import './styles/narrow-screens.css';

watchAddressForToken();

const root = document.getElementById('root');
if (!root) throw new Error('The page has no #root.');
createRoot(root).render(
  <StrictMode>
    <App />
  </StrictMode>,
);
