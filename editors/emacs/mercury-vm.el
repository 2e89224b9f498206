;;; mercury-vm.el --- Follow `vm mdb' in the source -*- lexical-binding: t -*-

;;; Commentary:

;; M-x mercury-vm-mdb runs the debugger under GUD.  The arrow stands where mdb's
;; own Emacs interface puts it: on the call for an interface event, and
;; otherwise on the event's line.

;;; Code:

(require 'gud)

(defcustom mercury-vm-directories nil
  "Where to look for source files that are not in the debugger's directory."
  :type '(repeat directory)
  :group 'gud)

(defconst mercury-vm--report
  (rx (or (seq (+ digit) ":" (+ " ") (+ digit) (+ " ") (+ digit) " " (= 4 upper))
          (seq bol (+ (any " " digit))))
      " " (or "pred" "func") " " (+ nonl) " "
      (group (+ (not (any " (:")))) ":" (group (+ digit))
      (? " (" (group (+ (not (any ":")))) ":" (group (+ digit)) ")")
      (? "\r") eol)
  "Matches the line of an event or of a chosen level.
The groups are its file and line, and then those of its caller.")

(defvar-local mercury-vm--search-path nil
  "The folders that the command line names, and `mercury-vm-directories'.")

(defvar-local mercury-vm--previous-line ""
  "The latest whole line of the debugger's output.")

(defun mercury-vm--frame (file line)
  "Give GUD's frame for the strings FILE and LINE, if there is such a file."
  (let ((path (and file (locate-file file mercury-vm--search-path))))
    (and path (cons path (string-to-number line)))))

(defun mercury-vm--follow (line)
  "Move the arrow if LINE reports an event or a chosen level."
  (let ((case-fold-search nil)
        (is-level (string-match-p "Ancestor level set to" mercury-vm--previous-line)))
    ;; The lines of `stack' look like that of a level, but must not move the arrow.
    (when (and (or is-level (string-match-p "[0-9]: +[0-9]" line))
               (string-match mercury-vm--report line))
      (let ((own (list (match-string 1 line) (match-string 2 line)))
            (caller (list (match-string 3 line) (match-string 4 line))))
        (setq gud-last-frame (or (apply #'mercury-vm--frame caller)
                                 (apply #'mercury-vm--frame own))))))
  (setq mercury-vm--previous-line line))

(defun mercury-vm--filter (output)
  "Follow each line that OUTPUT completes, and give OUTPUT unchanged."
  (let ((lines (split-string (concat gud-marker-acc output) "\n")))
    (setq gud-marker-acc (car (last lines)))
    (mapc #'mercury-vm--follow (butlast lines)))
  output)

;;;###autoload
(defun mercury-vm-mdb (command-line)
  "Run COMMAND-LINE, such as \"vm mdb prog.m\", and follow it in the source."
  (interactive
   (list (read-shell-command
          "Run mdb (like this): "
          (concat "vm mdb " (and buffer-file-name
                                 (combine-and-quote-strings
                                  (list (file-relative-name buffer-file-name))))))))
  (let* ((words (split-string-and-unquote command-line))
         (gud-chdir-before-run nil))
    ;; GUD would take the subcommand for the program's file, and expand its name.
    (gud-common-init command-line (lambda (_file _arguments) (cdr words))
                     #'mercury-vm--filter)
    (setq mercury-vm--search-path
          (mapcar #'expand-file-name
                  (append '(".") (delq nil (mapcar #'file-name-directory (cdr words)))
                          (seq-filter #'file-directory-p words)
                          mercury-vm-directories))))
  (setq-local gud-minor-mode 'mercury-vm)
  (setq-local comint-prompt-regexp "^\\(mdb\\|dd\\|browser\\)> ")
  (gud-def gud-break "break %f:%l" "\C-b" "Set a breakpoint on this line.")
  (gud-def gud-step "step %p" "\C-s" "Go to the next event.")
  (gud-def gud-next "next" "\C-n" "Go to the next event of this call.")
  (gud-def gud-finish "finish" "\C-f" "Go to the end of this call.")
  (gud-def gud-cont "continue" "\C-r" "Go to the next breakpoint.")
  (gud-def gud-back "back %p" "\C-v" "Go to the previous event.")
  (gud-def gud-up "up %p" "<" "Look at the caller.")
  (gud-def gud-down "down %p" ">" "Look at the callee.")
  (gud-def gud-print "print %e" "\C-p" "Print the variable at point."))

(provide 'mercury-vm)

;;; mercury-vm.el ends here
