/** What the live table shows, read in one step so that all of it is of one moment. */
export const readTable = (page) =>
  page.locator('main').evaluate((main) => {
    const all = (parent, selector) => [...parent.querySelectorAll(selector)];
    const numberIn = (element) => Number(element?.textContent.replace(/[^\d.]/g, ''));
    const table = main.querySelector('table');
    const titles = all(table, 'th').map((header) => header.textContent);
    const top = table.querySelector('thead').getBoundingClientRect().bottom;
    const bottom = Math.min(table.getBoundingClientRect().bottom, innerHeight);
    const rows = all(table, 'tbody tr').map((row) => {
      const cell = (title) => row.cells[titles.indexOf(title)];
      const box = row.getBoundingClientRect();
      return {
        id: numberIn(cell('Order')),
        customer: cell('Customer')?.textContent,
        status: cell('Status')?.textContent,
        value: numberIn(cell('Value')),
        place: row.ariaRowIndex - 1,
        isChosen:
          row.ariaSelected === 'true' && table.getAttribute('aria-activedescendant') === row.id,
        isInView: box.top > top - 1 && box.bottom < bottom + 1,
      };
    });
    const totals = all(main, '.totals .card').map((card) => [
      card.querySelector('h2').textContent,
      { sum: numberIn(card.querySelector('b')), count: numberIn(card.querySelector('p')) },
    ]);
    const [timing, rate, each] = all(main, '.speed p');
    return {
      rows,
      count: table.ariaRowCount - 1,
      chosen: rows.find((row) => row.isChosen),
      totals: Object.fromEntries(totals),
      timing: timing.textContent,
      speed: { rate: numberIn(rate), each: numberIn(each) },
      pane: main.querySelector('aside').textContent,
    };
  });

/** Each text that is off the screen, or spills out of its cell or its card. Rows may scroll. */
export const textThatIsCut = (page) =>
  page.locator('main').evaluate((main, { width, height }) => {
    const texts = document.createTreeWalker(main, NodeFilter.SHOW_TEXT);
    const range = document.createRange();
    const cut = [];
    while (texts.nextNode()) {
      const { parentElement: parent, data } = texts.currentNode;
      range.selectNode(texts.currentNode);
      const text = range.getBoundingClientRect();
      if (text.width === 0) continue;
      const box = parent.closest('button, td, .card, main').getBoundingClientRect();
      const isAcross =
        text.left > Math.max(0, box.left) - 1 && text.right < Math.min(width, box.right) + 1;
      const isAbove = parent.closest('td') || text.bottom < Math.min(height, box.bottom) + 1;
      if (!isAcross || !isAbove) cut.push(data);
    }
    return cut;
  }, page.viewportSize());
