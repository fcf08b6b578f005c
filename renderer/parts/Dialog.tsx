import { type ReactNode, useEffect, useState } from 'react';
import { Dialog as AriaDialog, Heading, Modal, ModalOverlay } from 'react-aria-components';
import { focusFirstField } from './Fields.tsx';
import { activeWindow } from './windows.ts';

interface Props {
  title: string;
  onClose: () => void;
  wide?: boolean;
  children: ReactNode;
}

export function Dialog({ title, onClose, wide = false, children }: Props): ReactNode {
  // It opens in the window that the person is working in, and goes with it.
  const [within] = useState(activeWindow);
  useEffect(() => {
    within.addEventListener('pagehide', onClose);
    return (): void => within.removeEventListener('pagehide', onClose);
  }, [within, onClose]);
  return (
    <ModalOverlay
      className="overlay"
      isOpen
      isDismissable
      onOpenChange={onClose}
      UNSTABLE_portalContainer={within.document.body}
    >
      <Modal className={wide ? 'modal modal-wide' : 'modal'}>
        {/* React Aria looks for the heading only in the main window, so the name is given. */}
        <AriaDialog aria-label={title} className="dialog" ref={focusFirstField}>
          <Heading slot="title">{title}</Heading>
          {children}
        </AriaDialog>
      </Modal>
    </ModalOverlay>
  );
}
