#include "render/query_pool.hpp"

namespace cull {

QueryId QueryPool::take(GLenum target) {
  std::vector<QueryId>& free = free_[target];
  if (free.empty()) {
    entries_.push_back({Query(), target});
    return static_cast<QueryId>(entries_.size() - 1);
  }
  const QueryId query = free.back();
  free.pop_back();
  return query;
}

void QueryPool::give_back_all() {
  for (auto& [target, free] : free_) free.clear();
  for (QueryId query = 0; query < entries_.size(); ++query) give_back(query);
}

}  // namespace cull
