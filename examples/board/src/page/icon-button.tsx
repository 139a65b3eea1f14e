import type { ComponentProps, ReactNode } from 'react';

const PATHS = {
  add: 'M8 3v10M3 8h10',
  back: 'M13 8H3m4-4L3 8l4 4',
  forward: 'M3 8h10M9 4l4 4-4 4',
  rename: 'M3 13l.5-3L11 2.5 13.5 5 6 12.5z',
  delete: 'M3 4.5h10m-7 0v-2h4v2m-5.5 0 .5 9h6l.5-9',
  dismiss: 'M4 4l8 8m0-8-8 8',
};

type IconButtonProps = ComponentProps<'button'> & { icon: keyof typeof PATHS; label: string };

export function IconButton({ icon, label, ...props }: IconButtonProps): ReactNode {
  return (
    <button className={`icon ${icon}`} aria-label={label} title={label} {...props}>
      <svg viewBox="0 0 16 16" aria-hidden>
        <path d={PATHS[icon]} />
      </svg>
    </button>
  );
}
