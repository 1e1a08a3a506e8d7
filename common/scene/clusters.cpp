#include "scene/clusters.hpp"

#include <algorithm>

namespace cull {

namespace {

/// A triangle as a point in six dimensions: where it is, and which way it faces.
struct Point {
  std::array<float, 6> at;
  std::uint32_t triangle;
};

using Centre = std::array<float, 6>;

Centre mean_of(std::span<const Point> points) {
  Centre mean{};
  for (const Point& point : points) {
    for (std::size_t i = 0; i < mean.size(); ++i) mean[i] += point.at[i];
  }
  for (float& sum : mean) sum /= static_cast<float>(points.size());
  return mean;
}

float squared_distance(const Centre& a, const Centre& b) {
  float sum = 0;
  for (std::size_t i = 0; i < a.size(); ++i) sum += (a[i] - b[i]) * (a[i] - b[i]);
  return sum;
}

Centre farthest_from(const Centre& centre, std::span<const Point> points) {
  return std::ranges::max(points, {},
                          [&](const Point& p) { return squared_distance(p.at, centre); })
      .at;
}

/// Two means, from two points that lie far apart. Returns the size of the first half.
std::size_t part_in_two(std::span<Point> points) {
  Centre a = farthest_from(mean_of(points), points);
  Centre b = farthest_from(a, points);
  std::size_t half = 0;
  for (int round = 0; round < 3; ++round) {
    const auto nearer_a = [&](const Point& p) {
      return squared_distance(p.at, a) < squared_distance(p.at, b);
    };
    half = points.size() - std::ranges::stable_partition(points, nearer_a).size();
    if (half == 0 || half == points.size()) return points.size() / 2;
    a = mean_of(points.first(half));
    b = mean_of(points.subspan(half));
  }
  // No half is tiny, which bounds the depth.
  return std::clamp(half, points.size() / 16, points.size() - points.size() / 16);
}

void add_cluster(Mesh& mesh, std::span<Point> points, std::uint32_t first, std::uint32_t smallest) {
  mesh.clusters.push_back({first, static_cast<std::uint32_t>(points.size())});
  if (points.size() <= smallest) return;
  const std::size_t half = part_in_two(points);
  add_cluster(mesh, points.first(half), first, smallest);
  add_cluster(mesh, points.subspan(half), first + static_cast<std::uint32_t>(half), smallest);
}

}  // namespace

void make_clusters(Mesh& mesh, Likeness likeness, std::uint32_t smallest) {
  const float normal_weight = likeness == Likeness::place ? 0 : 0.8f;
  const float place_weight = mesh.sphere.radius > 0 ? 1 / mesh.sphere.radius : 0;
  std::vector<Point> points;
  points.reserve(mesh.triangle_count());
  for (std::uint32_t i = 0; i < mesh.triangle_count(); ++i) {
    const auto [a, b, c] = mesh.triangle(i);
    const vec3 place = place_weight * ((a + b + c) / 3.0f - mesh.sphere.centre);
    const dvec3 across = cross(dvec3(b - a), dvec3(c - a));
    const vec3 n = across == dvec3(0) ? vec3(0) : normal_weight * vec3(normalize(across));
    points.push_back({{place.x, place.y, place.z, n.x, n.y, n.z}, i});
  }
  mesh.clusters.clear();
  add_cluster(mesh, points, 0, smallest);

  // Within a leaf the triangles keep their order, which suits the vertex cache.
  mesh.whole_indices = mesh.indices;
  for (std::size_t i = 0; i < points.size(); ++i)
    std::copy_n(&mesh.whole_indices[std::size_t{3} * points[i].triangle], 3, &mesh.indices[3 * i]);
}

std::size_t cluster_after(const Mesh& mesh, std::size_t index) {
  const auto [first, count] = mesh.clusters[index];
  const auto rest = std::span(mesh.clusters).subspan(index + 1);
  return index + 1 +
         (std::ranges::lower_bound(rest, first + count, {}, &TriangleRange::first) - rest.begin());
}

std::vector<vec3> corners_in(const Mesh& mesh, TriangleRange run) {
  std::vector<vec3> corners(std::size_t{3} * run.count);
  for (std::size_t i = 0; i < corners.size(); ++i)
    corners[i] = mesh.positions[mesh.indices[std::size_t{3} * run.first + i]];
  return corners;
}

}  // namespace cull
