import { type ReactNode, useEffect, useLayoutEffect, useRef, useState } from 'react';
import { Dialog as AriaDialog, Heading, Modal, ModalOverlay } from 'react-aria-components';
import { Button } from './Controls.tsx';
import { focusFirstField } from './Fields.tsx';
import { topDialog } from './keys.ts';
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
  const modal = useRef<HTMLDivElement>(null);
  // React Aria hears Escape only inside the dialog, and itself takes the focus away for a moment after opening it.
  useLayoutEffect(() => {
    const onKeyDown = (event: KeyboardEvent): void => {
      const holds = (node: unknown): boolean => modal.current?.contains(node as Node | null) === true;
      if (event.key !== 'Escape' || !holds(topDialog()) || holds(event.target)) return;
      event.stopImmediatePropagation();
      onClose();
    };
    within.addEventListener('keydown', onKeyDown, { capture: true });
    return (): void => within.removeEventListener('keydown', onKeyDown, { capture: true });
  }, [within, onClose]);
  return (
    <ModalOverlay
      className="overlay"
      isOpen
      isDismissable
      onOpenChange={onClose}
      UNSTABLE_portalContainer={within.document.body}
    >
      <Modal ref={modal} className={wide ? 'modal modal-wide' : 'modal'}>
        {/* React Aria looks for the heading only in the main window, so the name is given. */}
        <AriaDialog aria-label={title} className="dialog" ref={focusFirstField}>
          <Heading slot="title">{title}</Heading>
          {children}
        </AriaDialog>
      </Modal>
    </ModalOverlay>
  );
}

/** A dialog's last line, which ends in the button that closes it. */
export function CloseFoot({ onClose, children }: { onClose: () => void; children?: ReactNode }): ReactNode {
  return (
    <div className="dialog-foot">
      {children}
      <Button hint="Esc" onPress={onClose}>
        Close
      </Button>
    </div>
  );
}
