set(CPACK_GENERATOR DEB)
set(CPACK_PACKAGE_NAME regraft)
set(CPACK_PACKAGE_VENDOR Regraft)
set(CPACK_PACKAGE_CONTACT Regraft)
set(CPACK_PACKAGE_DESCRIPTION
"Regraft draws two phylogenetic trees side by side, highlights the edges that
differ, and animates subtree transfers that turn one tree into the other.
regraft-cli computes the same distances and steps for scripts.")
set(CPACK_INSTALL_CMAKE_PROJECTS ${PROJECT_BINARY_DIR} ${PROJECT_NAME} programs /)
set(CPACK_INSTALL_DEFAULT_DIRECTORY_PERMISSIONS
    OWNER_READ OWNER_WRITE OWNER_EXECUTE GROUP_READ GROUP_EXECUTE WORLD_READ WORLD_EXECUTE)
set(CPACK_STRIP_FILES ON)
set(CPACK_PRE_BUILD_SCRIPTS ${CMAKE_CURRENT_LIST_DIR}/compress_man_pages.cmake)

set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION science)
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
if(TARGET regraft)
    set(CPACK_DEBIAN_PACKAGE_DEPENDS "fonts-liberation | fonts-liberation2, hicolor-icon-theme")
    set(CPACK_DEBIAN_PACKAGE_RECOMMENDS
        "qt6-translations-l10n, fonts-wqy-microhei | fonts-noto-cjk, shared-mime-info")
endif()

include(CPack)
