// The plain panel reads its product with no framework and no build.
const note = document.getElementById('plain-note');

window.icmElements.watchProduct(note, ({ quantity, quantityError }) => {
  note.textContent = quantityError ? 'Check the quantity' : `${quantity} chosen`;
});
