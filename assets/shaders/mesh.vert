// An object's vertices, for every pass. The program puts #version and its #defines in front:
//   IDS        the reference pass          TINTED  the colour of a verdict
//   TEXTURED   a base-colour texture       MASKED  holes where alpha is low
//   TWO_SIDED  lit from behind as well     CUT     cut off at six planes
//   NUMBERED   with IDS, a number for each triangle

layout(location = 0) in vec3 position;
layout(location = 1) in vec3 normal;
layout(location = 2) in vec4 vertex_colour;
layout(location = 3) in vec2 vertex_uv;

uniform mat4 to_clip;
uniform mat3 normal_to_world;
uniform vec4 colour;
uniform vec4 cut_planes[6];

// Every pass must give a vertex the very same depth.
invariant gl_Position;
out vec4 front_colour;
#ifdef TWO_SIDED
out vec3 back_colour;
#endif
#ifdef TEXTURED
out vec2 uv;
#endif

// Light is worked out per vertex, which a software renderer can afford.
vec3 lit(vec3 n) {
  const vec3 to_sun = normalize(vec3(0.45, 0.75, 0.55));
  float sun = max(dot(n, to_sun), 0.0);
  float bounce = max(dot(n, vec3(-0.8, 0.0, 0.2)), 0.0);
  vec3 sky = mix(vec3(0.55, 0.52, 0.48), vec3(0.64, 0.67, 0.73), 0.5 + 0.5 * n.y);
  vec3 light = sky + sun * vec3(0.52, 0.47, 0.38) + 0.1 * bounce;
#ifdef TINTED
  // Keep a little of the object's own light and dark, so that a street differs from a house.
  float own = dot(vertex_colour.rgb, vec3(0.3, 0.5, 0.2));
  return colour.rgb * light.g * (0.5 + 0.8 * min(own, 0.75));
#else
  return colour.rgb * vertex_colour.rgb * light;
#endif
}

void main() {
  gl_Position = to_clip * vec4(position, 1.0);
  front_colour = vec4(0.0, 0.0, 0.0, colour.a * vertex_colour.a);
#ifndef IDS
  vec3 n = normal_to_world * normal;
  n *= inversesqrt(dot(n, n) + 1e-30);
  front_colour.rgb = lit(n);
#ifdef TWO_SIDED
  back_colour = lit(-n);
#ifdef TINTED
  back_colour *= 0.55;
#endif
#endif
#endif
#ifdef TEXTURED
  uv = vertex_uv;
#endif
#ifdef CUT
  gl_ClipDistance[0] = -dot(cut_planes[0], vec4(position, 1.0));
  gl_ClipDistance[1] = -dot(cut_planes[1], vec4(position, 1.0));
  gl_ClipDistance[2] = -dot(cut_planes[2], vec4(position, 1.0));
  gl_ClipDistance[3] = -dot(cut_planes[3], vec4(position, 1.0));
  gl_ClipDistance[4] = -dot(cut_planes[4], vec4(position, 1.0));
  gl_ClipDistance[5] = -dot(cut_planes[5], vec4(position, 1.0));
#endif
}
