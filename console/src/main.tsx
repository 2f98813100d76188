import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { watchAddressForToken } from './server/token';
import { App } from './shell/app';
import './styles/base.css';
import './styles/shell.css';
import './styles/diagram.css';
import './styles/panel.css';

watchAddressForToken();

const root = document.getElementById('root');
if (!root) throw new Error('The page has no #root.');
createRoot(root).render(
  <StrictMode>
    <App />
  </StrictMode>,
);
