// The proxies of an occlusion query. Vertex i is corner i % 8 of box i / 8.

uniform mat4 to_clip;   // for points that are given from the eye, which keeps their floats small
uniform vec3 ends[128]; // each box's lowest and highest corner
uniform float bias;     // towards the eye, in depth from −1 to 1

void main() {
  int box = gl_VertexID >> 3;
  vec3 high = vec3(gl_VertexID & 1, (gl_VertexID >> 1) & 1, (gl_VertexID >> 2) & 1);
  gl_Position = to_clip * vec4(ends[2 * box] * (1.0 - high) + ends[2 * box + 1] * high, 1.0);
  gl_Position.z -= bias * gl_Position.w;
}
