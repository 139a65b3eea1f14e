import { select } from '@coll/keyed';
import { type ReactNode, useState } from 'react';
import { replica } from './board.js';
import { connected, refusals, socket } from './connection.js';
import { IconButton } from './icon-button.js';
import { useStore } from './use-store.js';

const pendingCount = select(replica, ({ pending }) => pending.length);
const reasons = select(refusals, (all) => all.toArray());

export function SaveStatus(): ReactNode {
  const [isOffline, setOffline] = useState(false);
  const isConnected = useStore(connected);
  const count = useStore(pendingCount);

  function toggle(): void {
    if (isOffline) socket.reconnect();
    else socket.close();
    setOffline(!isOffline);
  }

  const unsaved = `${count} ${count === 1 ? 'edit' : 'edits'} not saved`;
  let status = count > 0 ? 'Saving…' : 'All saved';
  if (!isConnected) {
    status = `${isOffline ? 'Offline' : 'Connecting…'}${count > 0 ? ` · ${unsaved}` : ''}`;
  }

  return (
    <>
      <p role="status" data-saved={isConnected && count === 0}>
        {status}
      </p>
      <label className="switch">
        <input type="checkbox" role="switch" checked={isOffline} onChange={toggle} />
        Work offline
      </label>
    </>
  );
}

export function Refusals(): ReactNode {
  return (
    <div className="refusals">
      {useStore(reasons).map((reason) => (
        <div key={reason} role="alert">
          <p>
            <b>The server refused an edit</b> {reason}
          </p>
          <IconButton icon="dismiss" label="Dismiss" onClick={() => refusals.delete(reason)} />
        </div>
      ))}
    </div>
  );
}
