import cytoscape, { type Core, type ElementDefinition, type EventObjectNode } from 'cytoscape';
import { expandNeighbours, toggleGroup } from '../explore/actions.ts';
import { boundsOf, type Box, type Size } from '../layout/geometry.ts';
import type { Picture } from '../store/state.ts';
import type { Emphasis, Role } from '../view/emphasis.ts';
import { bringIntoView, fit, LEAST_ZOOM, MOST_ZOOM, opening, type Camera } from './camera.ts';
import { createCaption, createFrame, moveCaption } from './captions.ts';
import { applyEmphasis, edgeElements, nodeElements } from './elements.ts';
import { extentOf, screenOf } from './extent.ts';
import { idOf, listenToGestures } from './gestures.ts';
import { stylesheet } from './stylesheet.ts';

/** The roles that the camera keeps in view. */
const SUBJECT_ROLES: ReadonlySet<Role> = new Set(['selected', 'involved', 'failed']);

const QUIET_LINES_DELAY_MS = 100;

/** Draws pictures with Cytoscape, between a layer of frames and a layer of text. */
export class GraphCanvas {
  readonly #cy: Core;
  readonly #host: HTMLElement;
  readonly #under: HTMLElement;
  readonly #over: HTMLElement;
  readonly #resizes: ResizeObserver;
  #captions = new Map<string, HTMLElement>();
  #picture: Picture | undefined;
  #subjects: readonly string[] = [];
  /** The group that has just been opened or closed. */
  #news: Box | undefined;
  /** The user has panned, zoomed or dragged since it was last framed. */
  #handled = false;
  #emphasise?: () => void;
  #later?: ReturnType<typeof setTimeout>;

  constructor(host: HTMLElement, under: HTMLElement, over: HTMLElement) {
    [this.#host, this.#under, this.#over] = [host, under, over];
    const cy = cytoscape({
      container: host,
      style: stylesheet(),
      layout: { name: 'preset', fit: false },
      minZoom: LEAST_ZOOM,
      maxZoom: MOST_ZOOM,
      boxSelectionEnabled: false,
      autounselectify: true,
    });
    this.#cy = cy;
    cy.on('viewport', () => {
      const transform = `translate(${cy.pan().x}px, ${cy.pan().y}px) scale(${cy.zoom()})`;
      for (const layer of [under, over]) layer.style.transform = transform;
    });
    cy.on('dragpan drag scrollzoom pinchzoom', () => (this.#handled = true));
    cy.on('position', 'node', (event: EventObjectNode) =>
      moveCaption(this.#captions.get(idOf(event)), event.target.position()),
    );
    listenToGestures(cy, host, () => this.#picture?.view);
    // Cytoscape remembers where its canvas is, and doesn't notice when a banner above pushes it down.
    this.#resizes = new ResizeObserver(() => {
      cy.resize();
      if (this.#handled) this.#showSubjects();
      else this.#frame();
    });
    this.#resizes.observe(host);
  }

  draw(picture: Picture, emphasis: Emphasis, marked: ReadonlySet<string>): void {
    const before = this.#picture;
    const subjects = [...emphasis.nodes].flatMap(([id, role]) =>
      SUBJECT_ROLES.has(role) || id === emphasis.replay?.beanId ? id : [],
    );
    const hasNewSubjects = JSON.stringify(subjects) !== JSON.stringify(this.#subjects);
    [this.#picture, this.#subjects] = [picture, subjects];
    this.#emphasise = () => applyEmphasis(this.#cy, this.#captions, picture.view, emphasis, marked);
    this.#cy.batch(() => {
      if (picture !== before) this.#replaceElements(picture);
      this.#emphasise?.();
    });
    if (picture !== before) this.#news = newsOf(picture, before);
    else if (hasNewSubjects) this.#news = undefined;
    const hasGrown = picture.view.nodes.some(({ id }) => !before?.boxes.has(id));
    if (
      picture.edition !== before?.edition ||
      (hasGrown && (!this.#handled || picture.result === before.result) && !this.#isAllInView())
    )
      this.#frame();
    else if (hasNewSubjects) this.#showSubjects();
  }

  restyle(): void {
    this.#cy.style(stylesheet());
  }

  fit(): void {
    const all = this.#extent();
    this.#handled = true;
    if (all) this.#move(fit(all, this.#screen()));
  }

  zoomBy(factor: number): void {
    const { width, height } = this.#screen();
    this.#handled = true;
    this.#cy.zoom({ level: this.#cy.zoom() * factor, renderedPosition: { x: width / 2, y: height / 2 } });
  }

  destroy(): void {
    clearTimeout(this.#later);
    this.#resizes.disconnect();
    this.#cy.destroy();
    for (const layer of [this.#under, this.#over]) layer.replaceChildren();
  }

  #replaceElements(picture: Picture): void {
    const { view, boxes } = picture;
    this.#captions = new Map(view.nodes.map((node) => [node.id, createCaption(node, () => expandNeighbours(node.id))]));
    for (const [id, box] of boxes) moveCaption(this.#captions.get(id), box);
    const frames = view.frames.flatMap((frame) => {
      const box = picture.frames.get(frame.id);
      return box ? createFrame(frame, box, () => toggleGroup(frame.id)) : [];
    });
    this.#under.replaceChildren(...frames.map(({ outline }) => outline));
    this.#over.replaceChildren(...this.#captions.values(), ...frames.map(({ title }) => title));
    this.#cy.elements().remove();
    const { edges } = view;
    this.#cy.add([
      ...nodeElements(picture),
      ...edgeElements(
        picture,
        edges.filter(({ quiet }) => !quiet),
      ),
    ]);
    this.#addLater(
      edgeElements(
        picture,
        edges.filter(({ quiet }) => quiet),
      ),
    );
    this.#host.title = '';
  }

  /** Lines that show only on request can be most of them, and would hold up the first frame. */
  #addLater(lines: ElementDefinition[]): void {
    clearTimeout(this.#later);
    if (lines.length === 0) return;
    this.#later = setTimeout(
      () =>
        this.#cy.batch(() => {
          this.#cy.add(lines);
          this.#emphasise?.();
        }),
      QUIET_LINES_DELAY_MS,
    );
  }

  #frame(): void {
    const all = this.#extent();
    this.#handled = false;
    if (all) this.#move(opening(all, this.#subjectArea(), this.#screen()));
  }

  #showSubjects(): void {
    const area = this.#subjectArea();
    if (area) this.#move(bringIntoView(area, this.#camera(), this.#screen()));
  }

  #isAllInView(): boolean {
    const all = this.#extent();
    return !all || !bringIntoView(all, this.#camera(), this.#screen());
  }

  #subjectArea(): Box | undefined {
    return this.#news ?? boundsOf(this.#subjects.flatMap((id) => this.#picture?.boxes.get(id) ?? []));
  }

  #extent(): Box | undefined {
    return this.#picture && extentOf(this.#picture);
  }

  #camera(): Camera {
    return { zoom: this.#cy.zoom(), pan: this.#cy.pan() };
  }

  #screen(): Size {
    return screenOf(this.#host);
  }

  #move(camera: Camera | undefined): void {
    if (camera) this.#cy.viewport(camera);
  }
}

function newsOf({ view, boxes, frames }: Picture, before: Picture | undefined): Box | undefined {
  const opened = view.frames.findLast(({ id }) => before?.boxes.has(id));
  const closed = view.nodes.find(({ id }) => before?.frames.has(id));
  return (opened && frames.get(opened.id)) ?? (closed && boxes.get(closed.id));
}
