// An object's pixels. See mesh.vert for the #defines.

in vec4 front_colour;
#ifdef TWO_SIDED
in vec3 back_colour;
#endif
#ifdef TEXTURED
in vec2 uv;
#endif

uniform sampler2D base_colour;
uniform float cutoff;
uniform vec4 haze;      // its colour, and the distance at which it is half
uniform vec2 stripes;   // 1 / their period in pixels, and how dark they are
uniform uint id;
uniform float z_far;

out vec4 pixel;

void main() {
  pixel = front_colour;
#ifdef TWO_SIDED
  if (!gl_FrontFacing) pixel.rgb = back_colour;
#endif
#ifdef TEXTURED
  pixel *= texture(base_colour, uv);
#endif
#ifdef MASKED
  if (pixel.a < cutoff) discard;
#endif

#if defined(IDS)
  // OpenGL's own far plane is only as exact as a float depth, which can be metres out there.
  if (gl_FragCoord.w * z_far < 1.00001) discard;
  uint code = id;
#ifdef NUMBERED
  code += uint(gl_PrimitiveID);
#endif
  pixel = vec4((uvec4(code) >> uvec4(0u, 8u, 16u, 24u)) & 255u) / 255.0;
#elif defined(TINTED)
  pixel.rgb *= 1.0 - stripes.y * step(0.62, fract((gl_FragCoord.x + gl_FragCoord.y) * stripes.x));
#else
  float clearness = haze.w * gl_FragCoord.w;
  pixel.rgb = mix(pixel.rgb, haze.rgb, 1.0 / (1.0 + clearness * clearness));
#endif
}
