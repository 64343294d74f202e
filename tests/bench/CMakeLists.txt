find_package(benchmark REQUIRED)

set(huge_pages ${PROJECT_SOURCE_DIR}/app/huge_pages.cpp) # As in the programs.

file(GLOB sources CONFIGURE_DEPENDS *_bench.cpp)
foreach(source IN LISTS sources)
    get_filename_component(name ${source} NAME_WE)
    add_executable(${name} ${source} ${huge_pages})
    target_link_libraries(${name} PRIVATE regraft_test_support benchmark::benchmark)
endforeach()

# The programs that tests/bench/run drives.
foreach(name IN ITEMS make_pair make_set)
    add_executable(${name} ${name}.cpp)
    target_link_libraries(${name} PRIVATE regraft_test_support)
endforeach()
if(REGRAFT_BUILD_WINDOW)
    find_package(Qt6 6.4 REQUIRED COMPONENTS Core)
    foreach(name IN ITEMS time_stages time_window)
        add_executable(${name} ${name}.cpp ${huge_pages})
        target_link_libraries(${name} PRIVATE regraft_app)
    endforeach()
endif()

get_directory_property(programs BUILDSYSTEM_TARGETS)
add_custom_target(benchmarks DEPENDS ${programs})
