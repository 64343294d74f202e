// Linked into the programs, not the engine: how memory is got is a program's own choice.
//
// A million leaves take arrays of tens of megabytes. In huge pages these fault 512 times less
// often and miss the TLB less, but Linux usually gives such pages only on request.

#if defined(__linux__) && !defined(__SANITIZE_ADDRESS__) && !defined(__SANITIZE_THREAD__)

#include <sys/mman.h>

#include <cstdint>
#include <cstdlib>
#include <new>

namespace regraft {
namespace {

void askForHugePages(void* block, std::size_t size) {
    constexpr std::size_t worthIt = std::size_t{3} << 20U;
    constexpr std::size_t page = 4096;
    const std::size_t intoPage = reinterpret_cast<std::uintptr_t>(block) % page;
    if (size >= worthIt)
        madvise(static_cast<char*>(block) - intoPage, size + intoPage, MADV_HUGEPAGE);
}

} // namespace
} // namespace regraft

void* operator new(std::size_t size) {
    void* block = std::malloc(size > 0 ? size : 1);
    if (block == nullptr)
        throw std::bad_alloc();
    regraft::askForHugePages(block, size);
    return block;
}

void operator delete(void* block) noexcept {
    std::free(block);
}

void operator delete(void* block, std::size_t /*size*/) noexcept {
    std::free(block);
}

#endif
