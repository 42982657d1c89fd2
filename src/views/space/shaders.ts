import { BEAD, SHEET, STRAND } from "./batch.ts";

export const PALETTE_WIDTH = 1024;

export const VERTEX_SHADER = /* glsl */ `
  attribute vec3 direction;
  attribute vec2 corner;
  attribute float radius, kind, slot, shade;
  uniform sampler2D palette;
  uniform float girth, leastRadius, focusGain;
  varying vec4 tone;
  varying vec3 facing;
  varying float roundness;

  void main() {
    int id = int(slot);
    tone = texelFetch(palette, ivec2(id % ${PALETTE_WIDTH}, id / ${PALETTE_WIDTH}), 0);
    tone.rgb *= shade;
    vec3 along = mat3(modelViewMatrix) * direction;
    vec2 across = int(kind) == ${STRAND} ? corner.x * normalize(vec2(-along.y, along.x + 1e-9)) : corner;
    bool isSheet = int(kind) == ${SHEET};
    float size = isSheet ? 0.0 : max(radius * girth, leastRadius * (int(kind) == ${BEAD} ? 2.5 : tone.a < 1.0 ? 1.0 : focusGain));
    // The floor and its rules take no light, or they would not match the page.
    roundness = id < 2 ? -1.0 : isSheet ? 0.0 : 1.0;
    facing = isSheet ? normalize(along) * (along.z < 0.0 ? -1.0 : 1.0) : vec3(across, 0.0);
    gl_Position = projectionMatrix * (modelViewMatrix * vec4(position, 1.0) + vec4(across * size, size, 0.0));
    // What is faded takes the far half of the depth range, so it never hides what is not. Scenery lies behind both.
    gl_Position.z = 0.3 * gl_Position.z + (id < 2 ? 0.66 : tone.a < 1.0 ? 0.0 : -0.66);
  }
`;

export const FRAGMENT_SHADER = /* glsl */ `
  uniform vec3 paper;
  varying vec4 tone;
  varying vec3 facing;
  varying float roundness;
  const vec3 LIGHT = normalize(vec3(-0.35, 0.6, 0.72));

  void main() {
    vec3 normal = roundness > 0.5 ? vec3(facing.xy, sqrt(max(0.0, 1.0 - dot(facing.xy, facing.xy)))) : normalize(facing);
    float light = max(0.0, dot(normal, LIGHT));
    float gloss = pow(light, 24.0) * (roundness > 0.5 ? 0.28 : 0.06);
    vec3 lit = roundness < -0.5 ? tone.rgb : tone.rgb * (0.64 + 0.42 * light) + gloss;
    gl_FragColor = vec4(mix(paper, min(lit, 1.0), tone.a), 1.0);
  }
`;
