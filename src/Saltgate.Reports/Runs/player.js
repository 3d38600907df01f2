// Plays the frames that SaltAnimation.cs packs, on a canvas over the still figure.
(async () => {
  const canvas = document.querySelector("canvas[data-frames]");
  const figure = canvas.parentElement;
  const [player, button, slider, view] = [".player", "button", "input", "label input"].map(name => figure.querySelector(name));
  const [columns, rows, plumeEdge] = [canvas.dataset.columns, canvas.dataset.rows, canvas.dataset.plumeEdge].map(Number);
  const titles = canvas.dataset.titles.split("|");
  const headings = [...figure.querySelectorAll("text")].filter(text => text.textContent.trim().startsWith("t = "));

  const decode = text => Uint8Array.from(atob(text), letter => letter.charCodeAt(0));
  const colours = decode(canvas.dataset.colours);
  const unpacking = new Blob([decode(canvas.dataset.frames)]).stream().pipeThrough(new DecompressionStream("deflate"));
  const frames = new Uint8Array(await new Response(unpacking).arrayBuffer());

  const zoom = devicePixelRatio > 1 ? 2 : 1;
  const width = (canvas.width *= zoom);
  const height = (canvas.height *= zoom);
  const context = canvas.getContext("2d");
  const image = context.createImageData(width, height);
  const [salt, air] = [new Float32Array(width * height), new Float32Array(width * height)];
  const positions = (pixels, cells) =>
    Float32Array.from({ length: pixels }, (_, pixel) => Math.min(Math.max(((pixel + 0.5) * cells) / pixels - 0.5, 0), cells - 1.001));
  const [xs, ys] = [positions(width, columns), positions(height, rows)];

  // Values are interpolated before they are coloured, so that every pixel has a colour of the scale.
  function enlarge(plane, field) {
    for (let y = 0; y < height; y++) {
      const row = (plane * rows + Math.floor(ys[y])) * columns;
      const down = ys[y] % 1;
      for (let x = 0; x < width; x++) {
        const column = Math.floor(xs[x]);
        const [at, right] = [row + column, xs[x] - column];
        const upper = frames[at] + right * (frames[at + 1] - frames[at]);
        const lower = frames[at + columns] + right * (frames[at + columns + 1] - frames[at + columns]);
        field[y * width + x] = upper + down * (lower - upper);
      }
    }
  }

  // How much of a pixel the plume's outline covers, from its distance to where the air has the edge's value.
  function outline(pixel) {
    if (air[pixel] === 0 || pixel < width + 1) return 0;
    const slope = Math.hypot(air[pixel] - air[pixel - 1], air[pixel] - air[pixel - width]);
    return Math.min(1, Math.max(0, (zoom + 1) / 2 - Math.abs(air[pixel] - plumeEdge) / (slope + 1e-6)));
  }

  function show() {
    const frame = slider.valueAsNumber;
    const plane = 2 * (view ? 2 * frame + Number(view.checked) : frame);
    enlarge(plane, salt);
    enlarge(plane + 1, air);
    const pixels = image.data;
    for (let pixel = 0; pixel < salt.length; pixel++) {
      const colour = 3 * Math.round(salt[pixel]);
      const white = outline(pixel);
      for (let part = 0; part < 3; part++) pixels[4 * pixel + part] = colours[colour + part] * (1 - white) + 255 * white;
      pixels[4 * pixel + 3] = 255;
    }
    context.putImageData(image, 0, 0);
    for (const heading of headings) heading.textContent = titles[frame] + (view?.checked ? ", in the centre plane" : "");
    slider.setAttribute("aria-valuetext", titles[frame]);
  }

  let timer = null;
  function pause() {
    clearInterval(timer);
    timer = null;
    button.textContent = "Play";
  }

  function play() {
    const last = titles.length - 1;
    let frame = slider.valueAsNumber === last ? 0 : slider.valueAsNumber;
    button.textContent = "Pause";
    timer = setInterval(() => {
      slider.value = frame;
      show();
      if (frame++ === last) pause();
    }, Math.max(70, 3000 / titles.length));
  }

  // The page opens at the moment of the result, and the first play starts from the gate's opening.
  let untouched = true;
  button.addEventListener("click", () => {
    if (untouched) slider.value = 0;
    untouched = false;
    timer === null ? play() : pause();
  });
  slider.addEventListener("input", () => {
    untouched = false;
    pause();
    show();
  });
  view?.addEventListener("change", show);

  // The still's title has a position for each letter.
  for (const heading of headings)
    for (const axis of ["x", "y"]) heading.setAttribute(axis, parseFloat(heading.getAttribute(axis)));
  show();
  canvas.hidden = player.hidden = false;
})();
