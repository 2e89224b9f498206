;;; emacs-test.el --- Emacs follows `vm mdb' and `vm check' -*- lexical-binding: t -*-

(require 'compile)
(require 'ert)
(require 'mercury-vm)

(defun emacs-test-await-prompt (start)
  "Wait until the debugger has printed a prompt after position START."
  (with-timeout (300 (ert-fail (buffer-string)))
    (while (not (string-suffix-p "mdb> " (buffer-substring start (point-max))))
      (accept-process-output nil 0.05))))

(defun emacs-test-arrow-after (command)
  "Give COMMAND to the debugger, and then the text of the line that has the arrow."
  (with-current-buffer gud-comint-buffer
    (let ((start (point-max)))
      (process-send-string nil (concat command "\n"))
      (emacs-test-await-prompt start)))
  (with-current-buffer (marker-buffer gud-overlay-arrow-position)
    (goto-char gud-overlay-arrow-position)
    (buffer-substring (point) (line-end-position))))

(ert-deftest the-arrow-follows-mdb ()
  (mercury-vm-mdb (combine-and-quote-strings (list (getenv "VM") "mdb" "../../tests/dap/sample.m")))
  (emacs-test-await-prompt (point-min))
  (pcase-dolist (`(,command ,text)
                 '(("current" "^main(!IO)")
                   ("break total" "^main(!IO)")
                   ("continue" "% first")
                   ("step" "total(\\[Head")
                   ("step" "% recursion")
                   ("stack" "% recursion")
                   ("up 2" "% first")
                   ("back" "total(\\[Head")))
    (should (string-match-p text (emacs-test-arrow-after command)))))

(ert-deftest compilation-mode-reads-the-short-form ()
  (with-temp-buffer
    (call-process (getenv "VM") nil t nil "check" "--format" "short" "faulty.m")
    (compilation-mode)
    (compilation--ensure-parse (point-max))
    (goto-char (point-min))
    (compile-goto-error)
    (with-current-buffer "faulty.m"
      (should (looking-at "missing")))))
